#pragma once

#include <QImage>
#include <QThreadPool>
#include <atomic>
#include <memory>
#include <qgsmapcanvasitem.h>

#include "exploration.h"

namespace tinsmith::ui {

/// Shows one mesh of an exploration over the map, without adding anything to the project. It draws
/// on a thread of its own, and skips the requests that were overtaken meanwhile.
class MeshPreview : public QgsMapCanvasItem {
  public:
    explicit MeshPreview(QgsMapCanvas* canvas);
    ~MeshPreview() override;

    /// A builder's mesh, unless it is null, takes the place of the milestone's.
    void display(std::shared_ptr<const Exploration> exploration, const Milestone& milestone,
                 std::shared_ptr<const Result> built);
    void clear();

    void updatePosition() override;
    [[nodiscard]] QRectF boundingRect() const override { return mBounds; }

  protected:
    using QgsMapCanvasItem::paint;
    void paint(QPainter* painter) override;

  private:
    void redraw();

    std::shared_ptr<const Exploration> mExploration;
    Milestone mMilestone;
    std::shared_ptr<const Result> mBuilt;
    QRectF mBounds;

    QImage mImage;
    /// From its pixels to the map, so that it follows the view until the next is ready.
    QTransform mImageToMap;
    bool mDrawing = false;
    bool mOutOfDate = false;
    /// Set when the picture being drawn is no longer wanted.
    std::atomic<bool> mStop = false;
    /// Also receives the pictures, so that none arrives after we are gone.
    QThreadPool mThread;
};

} // namespace tinsmith::ui
