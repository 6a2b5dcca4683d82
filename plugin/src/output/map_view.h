#pragma once

#include <QImage>
#include <QPointF>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "tinsmith/geometry.h"

namespace tinsmith::plugin {

/// From the map to the pixels of a picture in a report, with a box in the middle and north up.
class MapView {
  public:
    static constexpr int width = 900;

    MapView(const Box& box, Units units, int tallest)
        : mCentre{(box.xMin + box.xMax) / 2, (box.yMin + box.yMax) / 2},
          mInDegrees(units == Units::Degrees)
    {
        constexpr int margin = 28;
        const double squeeze =
            mInDegrees ? std::max(std::cos(mCentre.y * std::numbers::pi / 180), 0.01) : 1;
        const double scale = std::min((width - 2 * margin) / ((box.xMax - box.xMin) * squeeze),
                                      (tallest - 2 * margin) / (box.yMax - box.yMin));
        mScale = {scale * squeeze, scale};
        mHeight = static_cast<int>(scale * (box.yMax - box.yMin)) + 2 * margin;
    }

    [[nodiscard]] int height() const { return mHeight; }
    /// Pixels for a unit of x and of y.
    [[nodiscard]] Point2 scale() const { return mScale; }
    /// On the ground: in metres if the map is in degrees.
    [[nodiscard]] double lengthPerPixel() const
    {
        constexpr double metresPerDegree = 111'200;
        return (mInDegrees ? metresPerDegree : 1) / mScale.y;
    }

    [[nodiscard]] QPointF operator()(const Point3& p) const
    {
        return {width / 2.0 + (p.x - mCentre.x) * mScale.x,
                mHeight / 2.0 - (p.y - mCentre.y) * mScale.y};
    }
    [[nodiscard]] Point2 placeOf(QPointF pixel) const
    {
        return {mCentre.x + (pixel.x() - width / 2.0) / mScale.x,
                mCentre.y - (pixel.y() - mHeight / 2.0) / mScale.y};
    }

    [[nodiscard]] Box box() const
    {
        const Point2 half{width / 2.0 / mScale.x, mHeight / 2.0 / mScale.y};
        return {mCentre.x - half.x, mCentre.y - half.y, mCentre.x + half.x, mCentre.y + half.y};
    }

    /// The picture, with nothing on it yet.
    [[nodiscard]] QImage blank() const
    {
        QImage image(width, mHeight, QImage::Format_RGB32);
        image.fill(0xfff4f5f2);
        return image;
    }

  private:
    Point2 mCentre;
    bool mInDegrees;
    Point2 mScale;
    int mHeight;
};

} // namespace tinsmith::plugin
