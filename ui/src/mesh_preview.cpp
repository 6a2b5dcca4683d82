#include "mesh_preview.h"

#include <QPainter>
#include <qgsexception.h>
#include <qgsmapcanvas.h>

#include "mesh_picture.h"

namespace tinsmith::ui {
namespace {

struct View {
    QgsCoordinateTransform toMap;
    QTransform toPixels;
    QSize size;
};

QImage pictureOf(const Exploration& exploration, const Milestone& milestone, const Result* built,
                 const View& view, const std::atomic<bool>& stop)
try {
    Tin tin = built ? built->tin : exploration.history.tinAt(milestone);
    const auto [lowest, highest] = exploration.heights;
    const double range = highest - lowest;
    for (Point3& vertex : tin.vertices) {
        if (stop)
            return {};
        try {
            double height = 0;
            view.toMap.transformInPlace(vertex.x, vertex.y, height);
        } catch (const QgsCsException&) {
            vertex.x = NAN;
        }
        const QPointF pixel = view.toPixels.map(QPointF(vertex.x, vertex.y));
        vertex = {pixel.x(), pixel.y(),
                  range > 0 ? std::clamp((vertex.z - lowest) / range, 0.0, 1.0) : 0};
    }
    return drawMesh(tin, view.size, stop);
} catch (const std::bad_alloc&) {
    return {};
}

} // namespace

MeshPreview::MeshPreview(QgsMapCanvas* canvas) : QgsMapCanvasItem(canvas)
{
    // Above the map, and below the rubber bands of the map tools.
    setZValue(-5);
    QObject::connect(canvas, &QgsMapCanvas::destinationCrsChanged, &mThread, [this] {
        mStop = true;
        mImage = {};
        redraw();
    });
}

MeshPreview::~MeshPreview()
{
    mStop = true;
    mThread.waitForDone();
}

void MeshPreview::display(std::shared_ptr<const Exploration> exploration,
                          const Milestone& milestone, std::shared_ptr<const Result> built)
{
    if (exploration == mExploration && milestone.vertices == mMilestone.vertices && built == mBuilt)
        return;
    mExploration = std::move(exploration);
    mMilestone = milestone;
    mBuilt = std::move(built);
    updatePosition();
}

void MeshPreview::clear()
{
    mStop = true;
    mExploration.reset();
    mBuilt.reset();
    mImage = {};
    update();
}

void MeshPreview::updatePosition()
{
    prepareGeometryChange();
    mBounds = QRectF(QPointF(), mMapCanvas->mapSettings().outputSize());
    redraw();
}

void MeshPreview::paint(QPainter* painter)
{
    painter->setTransform(mImageToMap * mMapCanvas->getCoordinateTransform()->transform(), true);
    painter->drawImage(0, 0, mImage);
}

void MeshPreview::redraw()
{
    mOutOfDate = mDrawing;
    if (mDrawing || !mExploration)
        return;
    const QgsMapSettings& map = mMapCanvas->mapSettings();
    const double scale = map.devicePixelRatio();
    const View view{
        QgsCoordinateTransform(mExploration->crs, map.destinationCrs(), map.transformContext()),
        map.mapToPixel().transform() * QTransform::fromScale(scale, scale), map.deviceOutputSize()};
    mDrawing = true;
    mStop = false;
    mThread.start([this, view, exploration = mExploration, milestone = mMilestone, built = mBuilt] {
        const auto deliver = [this, toPixels = view.toPixels,
                              image =
                                  pictureOf(*exploration, milestone, built.get(), view, mStop)] {
            mDrawing = false;
            if (!mStop) {
                mImage = image;
                mImageToMap = toPixels.inverted();
                update();
            }
            if (mOutOfDate)
                redraw();
        };
        QMetaObject::invokeMethod(&mThread, deliver, Qt::QueuedConnection);
    });
}

} // namespace tinsmith::ui
