// Point clouds through QGIS's index, at full resolution: EPT, and layers that are remote or
// filtered.
#include <QFileInfo>
#include <QThread>
#include <bitset>
#include <qgspointcloudblock.h>
#include <qgspointcloudindex.h>
#include <qgspointcloudlayer.h>
#include <qgspointcloudrequest.h>
#include <qgsprocessingcontext.h>
#include <qgsproviderregistry.h>

#include "input/file_access.h"
#include "input/points/cloud_set.h"
#include "input/points/point_readers.h"
#include "input/source_files.h"
#include "support/compat.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

struct CloudPoint {
    Point3 position;
    std::uint8_t code = 0;
    bool isWithheld = false;
    bool isFirst = true;
    bool isLast = true;

    /// Class 8 is the ground's key points in old formats, and unused in new ones.
    [[nodiscard]] bool isGround() const { return code == 2 || code == 8; }
    [[nodiscard]] bool isNoise() const { return code == 7 || code == 18; }
};

/// A provider of our own, which outlives any layer.
class CloudIndex {
  public:
    /// Returns false to stop.
    using Visit = std::function<bool(const CloudPoint&)>;

    CloudIndex(QString name, std::shared_ptr<QgsPointCloudDataProvider> provider)
        : mName(std::move(name)), mProvider(std::move(provider)),
          mIndex(compat::cloudIndex(*mProvider)),
          mCount(static_cast<double>(mProvider->pointCount()))
    {
        const QgsPointCloudAttributeCollection available = mProvider->attributes();
        QgsPointCloudAttributeCollection wanted;
        for (const char* axis : {"X", "Y", "Z"}) {
            if (available.indexOf(axis) < 0)
                fail(QObject::tr("%1 has no %2 coordinate.").arg(mName, axis));
            wanted.push_back(available.at(available.indexOf(axis)));
        }
        for (const char* byte : byteAttributes) {
            if (available.indexOf(byte) >= 0)
                wanted.push_back({byte, QgsPointCloudAttribute::Char});
        }
        mRequest.setAttributes(wanted);
        mFlagsMayBeInClass = mProvider->name() == QLatin1String("ept");
    }

    [[nodiscard]] const QString& name() const { return mName; }

    /// Visits at least the points in the window. Returns false if the visitor stopped it.
    bool forEach(const std::optional<Box>& window, const Reporter& reporter, const Visit& visit)
    {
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
            if (!visitBlock(*block, visit))
                return false;
            done += block->pointCount();
            reporter.progress(done / mCount);
        }
        return true;
    }

  private:
    /// Versions of PDAL and QGIS keep the withheld flag in any of the last three.
    static constexpr std::array byteAttributes{"Classification",  "ReturnNumber",
                                               "NumberOfReturns", "Withheld",
                                               "ClassFlags",      "ClassificationFlags"};

    [[nodiscard]] bool visitBlock(const QgsPointCloudBlock& block, const Visit& visit) const
    {
        const QgsPointCloudAttributeCollection attributes = block.attributes();
        int x = 0;
        int y = 0;
        int z = 0;
        const auto xType = attributes.find(QStringLiteral("X"), x)->type();
        const auto yType = attributes.find(QStringLiteral("Y"), y)->type();
        const auto zType = attributes.find(QStringLiteral("Z"), z)->type();
        std::array<int, byteAttributes.size()> places{};
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (!attributes.find(byteAttributes[i], places[i]))
                places[i] = -1;
        }
        const auto size = static_cast<std::size_t>(attributes.pointRecordSize());
        for (int i = 0; i < block.pointCount(); ++i) {
            Point3 p;
            QgsPointCloudAttribute::getPointXYZ(block.data(), i, size, x, xType, y, yType, z, zType,
                                                block.scale(), block.offset(), p.x, p.y, p.z);
            std::array<std::uint8_t, byteAttributes.size()> bytes{};
            std::ranges::transform(places, bytes.begin(), [&](int place) {
                return static_cast<std::uint8_t>(place < 0 ? 0 : block.data()[i * size + place]);
            });
            const auto [code, number, returns, withheld, flags, moreFlags] = bytes;
            const bool isWithheld = withheld != 0 || ((flags | moreFlags) & 0x04U) != 0 ||
                                    (mFlagsMayBeInClass && (code & 0x80U) != 0);
            if (!visit({p, code, isWithheld, number <= 1, number >= returns}))
                return false;
        }
        return true;
    }

    QString mName;
    std::shared_ptr<QgsPointCloudDataProvider> mProvider;
    decltype(compat::cloudIndex(std::declval<QgsPointCloudDataProvider&>())) mIndex;
    double mCount;
    QgsPointCloudRequest mRequest;
    /// Old LAS formats keep them in its top bits, and EPT may pass the byte on whole.
    bool mFlagsMayBeInClass = false;
};

/// Chooses points as the core's reader of LAS does.
class IndexedCloud : public PointSource {
  public:
    IndexedCloud(const QString& name, const std::shared_ptr<QgsPointCloudDataProvider>& provider,
                 Opening& opening)
        : mIndex(std::make_shared<CloudIndex>(name, provider)),
          mCount(static_cast<double>(provider->pointCount())), mExtent(provider->extent()),
          mReturns(opening.options.returns)
    {
        for (const std::uint8_t code : opening.options.classes)
            mClasses.set(code);
        mHasGround = [index = mIndex](const Reporter& reporter) {
            return !index->forEach(std::nullopt, reporter, [](const CloudPoint& point) {
                return point.isWithheld || !point.isGround();
            });
        };
        mSet = CloudSet::join(opening, mHasGround);
    }

    [[nodiscard]] double count() const override { return mCount; }
    [[nodiscard]] std::optional<Box> bounds() const override
    {
        return Box{mExtent.xMinimum(), mExtent.yMinimum(), mExtent.xMaximum(), mExtent.yMaximum()};
    }

    [[nodiscard]] Scatter read(const std::optional<Box>& window, const Reporter& reporter) override
    {
        if (!mTakesGround) {
            mTakesGround = mClasses.none() && mReturns == Returns::All &&
                           (mSet->anyGround(reporter) || mHasGround(reporter.part(0, 0)));
        }
        Scatter scatter;
        mIndex->forEach(window, reporter, [&](const CloudPoint& point) {
            if (wants(point) && (!window || contains(*window, point.position.xy()))) {
                if (point.isWithheld)
                    ++scatter.skipped;
                else
                    scatter.points.push_back(point.position);
            }
            return true;
        });
        const QString& name = mIndex->name();
        if (mClasses.none()) {
            reporter.note(
                *mTakesGround
                    ? QObject::tr("%1: using the ground points (class 2, and key points).")
                          .arg(name)
                    : QObject::tr("%1: using every class but noise.").arg(name));
        }
        if (scatter.skipped > 0) {
            reporter.warn(QObject::tr("%1: skipped %2 points that are flagged as withheld.")
                              .arg(name, formatCount(scatter.skipped)));
        }
        return scatter;
    }

  private:
    [[nodiscard]] bool wants(const CloudPoint& point) const
    {
        if ((mReturns == Returns::First && !point.isFirst) ||
            (mReturns == Returns::Last && !point.isLast))
            return false;
        if (mClasses.any())
            return mClasses[point.code];
        return *mTakesGround ? point.isGround() : !point.isNoise();
    }

    std::shared_ptr<CloudIndex> mIndex;
    double mCount;
    QgsRectangle mExtent;
    Returns mReturns;
    std::bitset<256> mClasses;
    CloudSet::GroundTest mHasGround;
    std::shared_ptr<CloudSet> mSet;
    std::optional<bool> mTakesGround;
};

void deleteOnItsThread(QObject* object)
{
    if (object->thread() == QThread::currentThread())
        delete object;
    else
        object->deleteLater();
}

/// Newer versions of QGIS make four attributes of ClassFlags, and then miscount the bytes of a
/// record unless it is LAZ.
void requireReadableEpt(const QString& source, const QgsPointCloudDataProvider& provider)
{
    const QByteArray text = isEptFile(source) && isFile(source) ? headOf(source) : QByteArray();
    if (text.contains("\"ClassFlags\"") && !text.contains("\"laszip\"") &&
        provider.attributes().indexOf(QStringLiteral("ClassFlags")) < 0) {
        fail(QObject::tr(
                 "This QGIS misreads the points of %1. Convert them to LAZ with PDAL, and use "
                 "that.")
                 .arg(source));
    }
}

/// Point clouds have filters from QGIS 3.26.
template <class Layer> QString filterOf(const Layer& layer)
{
    if constexpr (requires { layer.subsetString(); })
        return layer.subsetString();
    return {};
}

template <class Provider> bool applyFilter(Provider& provider, const QString& filter)
{
    if constexpr (requires { provider.setSubsetString(filter); })
        return filter.isEmpty() || provider.setSubsetString(filter);
    return filter.isEmpty();
}

} // namespace

Inputs openCloudIndex(const QString& source, const QString& providerKey, const QString& filter,
                      Opening& opening)
{
    if (!QgsProviderRegistry::instance()->providerList().contains(providerKey))
        return {};
    auto* made =
        qobject_cast<QgsPointCloudDataProvider*>(QgsProviderRegistry::instance()->createProvider(
            providerKey, source, {opening.context.transformContext()}));
    if (!made)
        return {};
    const std::shared_ptr<QgsPointCloudDataProvider> provider(made, deleteOnItsThread);
    if (!provider->isValid() || !provider->hasValidIndex() || !applyFilter(*provider, filter))
        return {};
    requireReadableEpt(source, *provider);
    Input input = inputAt(source);
    input.crs = horizontalOf(provider->crs());
    input.heights = heightsOf(provider->crs());
    input.points = std::make_shared<IndexedCloud>(input.name, provider, opening);
    return {input};
}

bool isEptFile(const QString& path)
{
    return path.endsWith(QLatin1String("ept.json"), Qt::CaseInsensitive);
}

Inputs openEpt(const QString& path, Opening& opening)
{
    Inputs inputs = openCloudIndex(path, QStringLiteral("ept"), {}, opening);
    if (inputs.empty())
        fail(QObject::tr("%1 cannot be read as Entwine point tiles.").arg(path));
    return inputs;
}

Inputs openCloudLayer(const QgsPointCloudLayer& layer, Opening& opening)
{
    const QString path = sourceNameOf(layer).path;
    const QString filter = filterOf(layer);
    if (filter.isEmpty() && isFile(path) && readerOf(path))
        return openPath(path, opening);
    Inputs inputs = openCloudIndex(layer.source(), layer.providerType(), filter, opening);
    if (inputs.empty()) {
        fail(
            QObject::tr("QGIS has no index of the point cloud %1. Wait until its points are drawn, "
                        "or remove its filter, and run again.")
                .arg(layer.name()));
    }
    return inputs;
}

} // namespace tinsmith::plugin
