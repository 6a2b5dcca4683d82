#include "input/point_source.h"

#include "support/errors.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

class HeldScatter : public PointSource {
  public:
    explicit HeldScatter(Scatter scatter) : mScatter(std::move(scatter))
    {
        for (const Point3& point : mScatter.points)
            mBounds = including(mBounds.value_or(emptyBox), point.xy());
    }

    [[nodiscard]] double count() const override
    {
        return static_cast<double>(mScatter.points.size());
    }
    [[nodiscard]] std::optional<Box> bounds() const override { return mBounds; }

    [[nodiscard]] Scatter read(const std::optional<Box>& /*window*/,
                               const Reporter& /*reporter*/) override
    {
        return mScatter;
    }

  private:
    Scatter mScatter;
    std::optional<Box> mBounds;
};

} // namespace

void PointSource::readInBatches(const std::optional<Box>& window,
                                const std::function<void(Scatter)>& sink, const Reporter& reporter)
{
    if (!window)
        requireMemory(count(), 2 * sizeof(Point3));
    sink(read(window, reporter));
}

void warnOfSkipped(const Scatter& scatter, const QString& name, const Reporter& reporter)
{
    if (scatter.skipped > 0) {
        reporter.warn(QObject::tr("%1: skipped %2 points that have no position or no height.")
                          .arg(name, formatCount(scatter.skipped)));
    }
}

std::unique_ptr<PointSource> sourceOf(Scatter scatter)
{
    return std::make_unique<HeldScatter>(std::move(scatter));
}

} // namespace tinsmith::plugin
