#include "tiles/plan.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <cfloat>
#include <climits>
#include <cmath>

#include "support/errors.h"
#include "tiles/plan_constraints.h"
#include "tiles/tile_file.h"
#include "tinsmith/greedy.h"

namespace tinsmith::plugin {
namespace {

constexpr auto formatName = "tinsmith-plan";
/// Raise it whenever seams are worked out differently, or old and new tiles would not meet.
constexpr int newestVersion = 4;

QJsonArray rangesAsJson(const std::vector<HeightRange>& ranges)
{
    QJsonArray array;
    for (const HeightRange& range : ranges)
        array.append(QJsonArray{std::max(range.low, -DBL_MAX), std::min(range.high, DBL_MAX)});
    return array;
}

QString hexDigestOf(const QByteArray& bytes)
{
    return QString::fromLatin1(digestOf(bytes).toHex());
}

QJsonArray sourcesOf(const Mosaic& mosaic, const QString& name)
{
    QJsonArray sources;
    for (const auto& raster : mosaic.rasters()) {
        const auto origin = raster.band->origin();
        if (!origin) {
            fail(QObject::tr("%1 can only be read inside this project, so other processes cannot "
                             "build its tiles. Export it as a GeoTIFF first.")
                     .arg(name));
        }
        QJsonObject source{{"path", origin->source},
                           {"band", origin->options.band},
                           {"use_file_nodata", origin->options.useFileNodata},
                           {"more_nodata", rangesAsJson(origin->options.moreNodata)},
                           {"fingerprint", origin->fingerprint}};
        if (origin->options.encoding != Encoding::None)
            source["encoding"] = static_cast<int>(origin->options.encoding);
        if (raster.heightFactor != 1)
            source["height_factor"] = raster.heightFactor;
        if (raster.turn != 0)
            source["turn"] = raster.turn;
        sources.append(source);
    }
    return sources;
}

/// Each is left out unless it is set.
constexpr std::array flagsOfVersion4{"band", "level_areas", "drainage"};

void addFlags(QJsonObject& json, bool band, bool levelAreas, bool drainage)
{
    const std::array values{band, levelAreas, drainage};
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (values[i])
            json[flagsOfVersion4[i]] = true;
    }
}

QJsonObject describe(const TiledRaster& raster, const QString& name, QByteArray& constraints)
{
    const Tiling& tiling = raster.tiling;
    const Domain& domain = tiling.domain;
    constraints = constraintsText(domain);
    const Window& w = raster.window;
    const GeoTransform& t = tiling.transform;
    QJsonObject json{
        {"degrees", tiling.units == Units::Degrees},
        {"sources", sourcesOf(raster.mosaic, name)},
        {"duplicates", static_cast<int>(raster.overlaps)},
        {"window", QJsonArray{w.column, w.row, w.columns, w.rows}},
        {"transform", QJsonArray{t.x0, t.xPerColumn, t.xPerRow, t.y0, t.yPerColumn, t.yPerRow}},
        {"tile_size", tiling.tileSize},
        {"tolerance", tiling.tolerance},
        {"bridge_voids", domain.bridgeVoids},
        {"constraints", hexDigestOf(constraints)}};
    if (domain.maxEdge)
        json["max_edge"] = *domain.maxEdge;
    if (const auto& box = domain.extent)
        json["extent"] = QJsonArray{box->xMin, box->yMin, box->xMax, box->yMax};
    if (tiling.guarantee == Guarantee::Everywhere)
        json["guarantee"] = "everywhere";
    addFlags(json, hasBandOrFlats(domain), tiling.keepsLevelAreas, tiling.drainage);
    return json;
}

QJsonObject describe(const TiledPoints& points, PlanText& text)
{
    text.layout = toBytes(points.tiling);
    QJsonObject json{{"layout", hexDigestOf(text.layout)},
                     {"skipped", static_cast<double>(points.skipped)}};
    Domain shapes;
    shapes.band = points.tiling.band;
    shapes.flats = points.tiling.flats;
    if (hasBandOrFlats(shapes)) {
        text.constraints = constraintsText(shapes);
        json["constraints"] = hexDigestOf(text.constraints);
    }
    addFlags(json, hasBandOrFlats(shapes), false, points.tiling.drainage);
    return json;
}

/// The oldest that holds the plan. Tinsmith of version 1 would overlook these and build wrong
/// tiles.
int versionFor(const QJsonObject& plan)
{
    if (std::ranges::any_of(flagsOfVersion4, [&](const char* key) { return plan.contains(key); }))
        return 4;
    if (plan.contains("layout"))
        return 3;
    const auto isNewer = [](const QJsonValue& value) {
        const QJsonObject source = value.toObject();
        return source.contains("encoding") || source.contains("height_factor") ||
               source.contains("turn");
    };
    const QJsonArray sources = plan["sources"].toArray();
    return plan.contains("guarantee") || std::any_of(sources.begin(), sources.end(), isNewer) ? 2
                                                                                              : 1;
}

PlacedBand openSource(const QJsonObject& source)
{
    const QString path = source["path"].toString();
    BandOptions options{source["band"].toInt(), source["use_file_nodata"].toBool(), {}};
    for (const auto& range : source["more_nodata"].toArray())
        options.moreNodata.push_back(
            {range.toArray().at(0).toDouble(), range.toArray().at(1).toDouble()});
    options.encoding = static_cast<Encoding>(std::clamp(source["encoding"].toInt(), 0, 2));
    std::shared_ptr<RasterBand> raster = openRasterFile(path, options).raster;
    if (!raster) {
        fail(QObject::tr("The plan's raster %1 cannot be opened. Every machine needs it under that "
                         "path.")
                 .arg(path));
    }
    if (raster->origin()->fingerprint != source["fingerprint"].toString()) {
        fail(QObject::tr("The raster %1 has changed since the plan was made, so its tiles would "
                         "not fit together. Plan the tiles again, in an empty folder.")
                 .arg(path));
    }
    return {std::move(raster), source["height_factor"].toDouble(1), source["turn"].toDouble()};
}

/// Reads a plan's values, and refuses any that is absent or out of range.
class PlanReader {
  public:
    PlanReader(const PlanText& text, const QString& path)
        : mText(text), mPath(path), mJson(QJsonDocument::fromJson(text.plan).object())
    {
        require(mJson["format"] == formatName, "format");
        if (const int version = mJson["version"].toInt(); version < 1 || version > newestVersion) {
            fail(QObject::tr("%1 is a plan of version %2, and this Tinsmith reads version %3. Use "
                             "the same Tinsmith everywhere, or plan the tiles again.")
                     .arg(path, mJson["version"].toVariant().toString(),
                          QString::number(newestVersion)));
        }
    }

    [[nodiscard]] Plan plan() const
    {
        using Tiled = decltype(Plan::ground);
        Plan plan{mJson.contains("layout") ? Tiled(points()) : Tiled(raster()), compact(),
                  mJson["name"].toString(), mJson["crs"].toString(), heights()};
        require(number("tiles", 1, INT_MAX) == static_cast<double>(plan.tileCount()), "tiles");
        return plan;
    }

  private:
    [[nodiscard]] TiledPoints points() const
    {
        require(mJson["layout"] == hexDigestOf(mText.layout), "layout");
        std::optional<PointTiling> layout = layoutFrom(mText.layout);
        require(layout.has_value(), "layout");
        PointTiling tiling = std::move(layout).value_or(PointTiling());
        if (mJson.contains("band")) {
            Domain shapes = domain();
            tiling.band = std::move(shapes.band);
            tiling.flats = std::move(shapes.flats);
        }
        tiling.drainage = mJson["drainage"].toBool();
        return {QFileInfo(mPath).dir().filePath(pointsFileName), std::move(tiling),
                static_cast<std::size_t>(number("skipped", 0, 1e18))};
    }

    [[nodiscard]] TiledRaster raster() const
    {
        const auto cell = [&](int i, int least) {
            return static_cast<int>(number("window", least, INT_MAX / 2, i));
        };
        const Window window{cell(0, INT_MIN / 2), cell(1, INT_MIN / 2), cell(2, 2), cell(3, 2)};
        const auto g = [&](int i) { return number("transform", -DBL_MAX, DBL_MAX, i); };
        Tiling tiling{window.columns,
                      window.rows,
                      {g(0), g(1), g(2), g(3), g(4), g(5)},
                      mJson["degrees"].toBool() ? Units::Degrees : Units::Planar,
                      static_cast<int>(number("tile_size", 1, INT_MAX)),
                      number("tolerance", 0, DBL_MAX),
                      domain(),
                      guarantee(),
                      mJson["level_areas"].toBool(),
                      mJson["drainage"].toBool()};
        return {mosaic(), window, static_cast<Duplicates>(number("duplicates", 0, 3)),
                std::move(tiling), compact()};
    }

    void require(bool holds, const char* key) const
    {
        if (!holds) {
            fail(QObject::tr("%1 is damaged or is not a plan of tiles: \"%2\" is missing or wrong. "
                             "Run Plan tiles again.")
                     .arg(mPath, key));
        }
    }

    /// The value, or the item of a list.
    double number(const char* key, double least, double most, int item = -1) const
    {
        const double value = (item < 0 ? mJson[key] : mJson[key][item]).toDouble(NAN);
        require(value >= least && value <= most, key);
        return value;
    }

    [[nodiscard]] Domain domain() const
    {
        require(mJson["constraints"] == hexDigestOf(mText.constraints), "constraints");
        Domain domain = constraintsFrom(mText.constraints);
        domain.bridgeVoids = mJson["bridge_voids"].toBool();
        if (mJson.contains("max_edge"))
            domain.maxEdge = number("max_edge", DBL_MIN, DBL_MAX);
        const auto side = [&](int i) { return number("extent", -DBL_MAX, DBL_MAX, i); };
        if (mJson.contains("extent"))
            domain.extent = {side(0), side(1), side(2), side(3)};
        return domain;
    }

    [[nodiscard]] Guarantee guarantee() const
    {
        if (!mJson.contains("guarantee"))
            return Guarantee::AtSamples;
        require(mJson["guarantee"] == "everywhere", "guarantee");
        return Guarantee::Everywhere;
    }

    [[nodiscard]] HeightReference heights() const
    {
        HeightReference own{std::nullopt, mJson["vertical_crs"].toString(),
                            mJson["depth"].toBool()};
        if (mJson.contains("height_unit"))
            own.metresPerUnit = number("height_unit", DBL_MIN, DBL_MAX);
        // The first plans kept the vertical CRS in the other.
        return completed(own, heightsOfWkt(mJson["crs"].toString()));
    }

    [[nodiscard]] Mosaic mosaic() const
    {
        const QJsonArray sources = mJson["sources"].toArray();
        require(!sources.isEmpty(), "sources");
        Mosaic mosaic(openSource(sources[0].toObject()));
        for (int i = 1; i < sources.size(); ++i)
            require(mosaic.tryAdd(openSource(sources[i].toObject())), "sources");
        return mosaic;
    }

    [[nodiscard]] std::optional<CompactOptions> compact() const
    {
        if (mJson["method"] == "greedy")
            return std::nullopt;
        require(mJson["method"] == "compact", "method");
        return CompactOptions{static_cast<Effort>(number("effort", 0, 2)),
                              mJson["fit_heights"].toBool(), number("min_angle", 0, 30)};
    }

    const PlanText& mText;
    QString mPath;
    QJsonObject mJson;
};

} // namespace

TileMethod Plan::method() const
{
    if (!compact)
        return greedy;
    return [own = *compact](const Samples& samples, const Domain& domain, const Options& options,
                            const Feedback& feedback) {
        return tinsmith::compact(samples, domain, options, own, feedback);
    };
}

std::size_t Plan::tileCount() const
{
    return points() ? points()->tiling.tiles.size() : raster()->tiling.count();
}

QByteArray digestOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

PlanText toText(const Plan& plan)
{
    PlanText text;
    QJsonObject json = plan.points() ? describe(*plan.points(), text)
                                     : describe(*plan.raster(), plan.name, text.constraints);
    json["format"] = formatName;
    json["name"] = plan.name;
    json["crs"] = plan.crs;
    json["tiles"] = static_cast<double>(plan.tileCount());
    json["method"] = plan.compact ? "compact" : "greedy";
    if (plan.compact) {
        json["effort"] = static_cast<int>(plan.compact->effort);
        json["fit_heights"] = plan.compact->fitHeights;
        json["min_angle"] = plan.compact->minAngle;
    }
    if (plan.heights.metresPerUnit)
        json["height_unit"] = *plan.heights.metresPerUnit;
    if (!plan.heights.verticalCrs.isEmpty())
        json["vertical_crs"] = plan.heights.verticalCrs;
    if (plan.heights.isDepth)
        json["depth"] = true;
    json["version"] = versionFor(json);
    text.plan = QJsonDocument(json).toJson();
    return text;
}

Plan planFrom(const PlanText& text, const QString& path) { return PlanReader(text, path).plan(); }

} // namespace tinsmith::plugin
