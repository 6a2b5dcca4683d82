// Point clouds, through QGIS's index and at full resolution.
#include <bitset>
#include <qgspointcloudblock.h>
#include <qgspointcloudindex.h>
#include <qgspointcloudlayer.h>
#include <qgspointcloudrequest.h>

#include "input/point_source.h"
#include "tinsmith/box.h"
#include "support/compat.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

constexpr std::uint8_t groundClass = 2;
constexpr auto classAttribute = "Classification";

/// Keeps the points of the classes asked for or, if none was, every point until it meets ground.
class ClassFilter {
  public:
    explicit ClassFilter(const std::vector<std::uint8_t>& classes) : mSeekingGround(classes.empty())
    {
        for (const std::uint8_t code : classes)
            mWanted.set(code);
    }

    [[nodiscard]] bool tookEveryClass() const { return mSeekingGround; }

    void offer(const Point3& point, std::uint8_t code, bool inWindow, std::vector<Point3>& points)
    {
        if (mSeekingGround && code == groundClass) {
            mSeekingGround = false;
            mWanted.set(groundClass);
            points.clear();
        }
        if (inWindow && (mSeekingGround || mWanted[code]))
            points.push_back(point);
    }

  private:
    std::bitset<256> mWanted;
    bool mSeekingGround;
};

void readBlock(const QgsPointCloudBlock& block, const std::optional<Box>& window,
               ClassFilter& filter, std::vector<Point3>& points)
{
    const QgsPointCloudAttributeCollection attributes = block.attributes();
    int x = 0;
    int y = 0;
    int z = 0;
    int code = 0;
    const auto xType = attributes.find(QStringLiteral("X"), x)->type();
    const auto yType = attributes.find(QStringLiteral("Y"), y)->type();
    const auto zType = attributes.find(QStringLiteral("Z"), z)->type();
    const bool classified = attributes.find(classAttribute, code) != nullptr;
    const auto size = static_cast<std::size_t>(attributes.pointRecordSize());
    const QgsVector3D scale = block.scale();
    const QgsVector3D offset = block.offset();
    for (int i = 0; i < block.pointCount(); ++i) {
        Point3 point;
        QgsPointCloudAttribute::getPointXYZ(block.data(), i, size, x, xType, y, yType, z, zType,
                                            scale, offset, point.x, point.y, point.z);
        filter.offer(point, classified ? block.data()[i * size + code] : 0,
                     !window || contains(*window, point.xy()), points);
    }
}

class CloudLayer : public PointSource {
  public:
    CloudLayer(QgsPointCloudLayer& layer, const SourceOptions& options)
        : mName(layer.name()), mIndex(compat::cloudIndex(*layer.dataProvider())),
          mCount(static_cast<double>(layer.pointCount())), mExtent(layer.extent()),
          mClasses(options.classes)
    {
        const QgsPointCloudAttributeCollection available = layer.attributes();
        QgsPointCloudAttributeCollection wanted;
        for (const char* axis : {"X", "Y", "Z"}) {
            if (available.indexOf(axis) < 0)
                fail(QObject::tr("%1 has no %2 coordinate.").arg(mName, axis));
            wanted.push_back(available.at(available.indexOf(axis)));
        }
        if (available.indexOf(classAttribute) >= 0)
            wanted.push_back({classAttribute, QgsPointCloudAttribute::Char});
        mRequest.setAttributes(wanted);
    }

    [[nodiscard]] double count() const override { return mCount; }
    [[nodiscard]] std::optional<Box> bounds() const override
    {
        return Box{mExtent.xMinimum(), mExtent.yMinimum(), mExtent.xMaximum(), mExtent.yMaximum()};
    }

    [[nodiscard]] Scatter read(const std::optional<Box>& window, const Reporter& reporter) override
    {
        Scatter scatter;
        ClassFilter filter(mClasses);
        double done = 0;
        // Every level of the octree holds points that no other level has.
        std::vector pending{mIndex->root()};
        while (!pending.empty()) {
            const auto node = pending.back();
            pending.pop_back();
            if (window && !compat::nodeExtent(*mIndex, node)
                               .intersects(QgsRectangle(window->xMin, window->yMin, window->xMax,
                                                        window->yMax)))
                continue;
            for (const auto& child : compat::nodeChildren(*mIndex, node))
                pending.push_back(child);
            if (compat::nodePointCount(*mIndex, node) == 0)
                continue;
            const std::unique_ptr<QgsPointCloudBlock> block(mIndex->nodeData(node, mRequest));
            if (!block) {
                fail(QObject::tr("Part %1 of the point cloud %2 cannot be read. Check that all "
                                 "its files are there.")
                         .arg(node.toString(), mName));
            }
            readBlock(*block, window, filter, scatter.points);
            done += block->pointCount();
            reporter.progress(done / mCount);
        }
        if (mClasses.empty()) {
            reporter.note(
                filter.tookEveryClass()
                    ? QObject::tr("%1 has no ground points: using every class.").arg(mName)
                    : QObject::tr("%1: using the ground points (class 2).").arg(mName));
        }
        return scatter;
    }

  private:
    QString mName;
    decltype(compat::cloudIndex(std::declval<QgsPointCloudDataProvider&>())) mIndex;
    double mCount;
    QgsRectangle mExtent;
    std::vector<std::uint8_t> mClasses;
    QgsPointCloudRequest mRequest;
};

} // namespace

std::unique_ptr<PointSource> openCloudLayer(QgsPointCloudLayer& layer, const SourceOptions& options)
{
    return std::make_unique<CloudLayer>(layer, options);
}

} // namespace tinsmith::plugin
