// The ground in a DXF drawing, without its annotation.
#include <cmath>
#include <qgsvectorlayer.h>
#include <set>

#include "input/file_access.h"
#include "input/gdal_handles.h"
#include "input/line_samples.h"
#include "input/meshes/dxf_text.h"
#include "input/meshes/faces.h"
#include "input/meshes/mesh_readers.h"

namespace tinsmith::plugin {
namespace {

struct Entity {
    enum class Kind : std::uint8_t { Point, Insert, Line, Face, Circle };

    QString layer;
    Kind kind = Kind::Point;
    std::vector<Point3> path;
    /// Of a block: the number in an attribute with a usual name for heights.
    std::optional<double> labelledHeight = {};

    [[nodiscard]] bool isAtZero() const
    {
        return std::ranges::all_of(path, [](const Point3& p) { return p.z == 0; });
    }
};

/// What a layer in QGIS shows of a drawing.
struct DrawingFilter {
    std::optional<int> dimension = {};
    QString where = {};
};

QString fieldOf(OGRFeatureH feature, const char* name)
{
    const int index = OGR_F_GetFieldIndex(feature, name);
    return index < 0 ? QString() : QString::fromUtf8(OGR_F_GetFieldAsString(feature, index));
}

/// GDAL does not give the type of an entity, and old drawings have no subclasses, so the style has
/// to tell text and hatching.
bool isAnnotation(OGRFeatureH feature)
{
    const QString style = QString::fromUtf8(OGR_F_GetStyleString(feature));
    const QString classes = fieldOf(feature, "SubClasses");
    const bool isPolyface =
        wkbFlatten(OGR_G_GetGeometryType(OGR_F_GetGeometryRef(feature))) == wkbPolyhedralSurface;
    const auto isOfClass = [&](const char* name) { return classes.contains(QLatin1String(name)); };
    return style.startsWith(QLatin1String("LABEL")) ||
           (style.startsWith(QLatin1String("BRUSH")) && !isPolyface) ||
           fieldOf(feature, "PaperSpace") == QLatin1String("1") ||
           std::ranges::any_of(std::array{"Text", "Attribute", "Dimension", "Leader", "Hatch",
                                          "Trace", "Wipeout", "Ellipse"},
                               isOfClass);
}

/// Empty unless the entity is a circle. Without subclasses, only its shape can tell.
std::optional<Point3> centreOfCircle(OGRFeatureH feature)
{
    OGRGeometryH line = OGR_F_GetGeometryRef(feature);
    const QString classes = fieldOf(feature, "SubClasses");
    const bool isDeclared = classes.contains(QLatin1String("AcDbCircle")) &&
                            !classes.contains(QLatin1String("AcDbArc"));
    // GDAL draws one in steps of four degrees, and repeats its first point.
    constexpr int usualSteps = 90;
    if (wkbFlatten(OGR_G_GetGeometryType(line)) != wkbLineString)
        return std::nullopt;
    const int steps = OGR_G_GetPointCount(line) - 1;
    if (!isDeclared && (!classes.isEmpty() || steps != usualSteps))
        return std::nullopt;
    const auto at = [&](int i) {
        Point3 p;
        OGR_G_GetPoint(line, i, &p.x, &p.y, &p.z);
        return p;
    };
    const Point3 first = at(0);
    const Point3 opposite = at(steps / 2);
    const Point3 centre{(first.x + opposite.x) / 2, (first.y + opposite.y) / 2, first.z};
    const auto radiusAt = [&](int i) { return std::hypot(at(i).x - centre.x, at(i).y - centre.y); };
    for (int i = 1; i <= steps && !isDeclared; ++i) {
        if (!(std::abs(radiusAt(i) / radiusAt(0) - 1) < 1e-5))
            return std::nullopt;
    }
    return centre;
}

/// The value of a block's attribute as a height: NaN if it is no number, and empty if there is
/// none.
std::optional<double> heightInAttribute(OGRFeatureH feature, const QString& tag)
{
    const int index = OGR_F_GetFieldIndex(feature, "BlockAttributes");
    if (tag.isEmpty() || index < 0)
        return std::nullopt;
    for (char** each = OGR_F_GetFieldAsStringList(feature, index); each && *each; ++each) {
        const QString attribute = QString::fromUtf8(*each);
        if (attribute.startsWith(tag + ' ', Qt::CaseInsensitive)) {
            bool isNumber = false;
            const double z = attribute.mid(tag.size()).replace(',', '.').toDouble(&isNumber);
            return isNumber ? z : NAN;
        }
    }
    return std::nullopt;
}

std::optional<double> heightInUsualAttribute(OGRFeatureH feature)
{
    static const QStringList tags{"ELEV", "ELEVATION", "ELEV2", "LEVEL", "RL",     "Z",
                                  "ALT",  "COTA",      "HOEHE", "HÖHE",  "HOOGTE", "HEIGHT"};
    for (const QString& tag : tags) {
        if (const std::optional<double> z = heightInAttribute(feature, tag); z && !std::isnan(*z))
            return z;
    }
    return std::nullopt;
}

class Drawing {
  public:
    Drawing(QString path, Opening& opening)
        : mPath(std::move(path)), mName(fileNameOf(mPath)), mText(surveyDxf(mPath)),
          mOpening(opening)
    {
    }

    Inputs open(const DrawingFilter& filter)
    {
        read(filter, false);
        // Too few blocks to be symbols: some programs wrap all that they export in one.
        const auto isInsert = [](const Entity& e) { return e.kind == Entity::Kind::Insert; };
        const auto circles = std::ranges::count(mEntities, Entity::Kind::Circle, &Entity::kind);
        if (std::ssize(mEntities) - circles < 3 && std::ranges::any_of(mEntities, isInsert))
            read(filter, true);
        const QStringList layers = layersOf(mEntities);
        QStringList named;
        for (const int i : mOpening.layers.named(layers))
            named.append(layers[i]);
        if (!named.isEmpty())
            std::erase_if(mEntities, [&](const Entity& e) { return !named.contains(e.layer); });
        findHeightsOfFlatDrawing();
        if (mAnnotations > 0) {
            mOpening.reporter.note(QObject::tr("%1: left out %2 pieces of annotation (text, "
                                               "dimensions, hatches, circles and paper space).")
                                       .arg(mName, formatCount(mAnnotations)));
        }
        if (!mText.unreadTypes.isEmpty()) {
            mOpening.reporter.warn(
                QObject::tr("%1 has entities that cannot be read: %2. If they are "
                            "ground, explode them into 3D faces or points.")
                    .arg(mName, listOf(mText.unreadTypes)));
        }
        if (mEntities.empty()) {
            fail(QObject::tr("%1 has no points, blocks, lines or faces. Explode any surface of a "
                             "civil program into 3D faces, or export it as LandXML.")
                     .arg(mName));
        }
        leaveOutFlatDrawing(!named.isEmpty());
        if (named.isEmpty())
            preferFaces();
        warnOfCornersAtZero();
        return inputs();
    }

  private:
    static QStringList layersOf(const std::vector<Entity>& entities)
    {
        std::set<QString> names;
        for (const Entity& entity : entities)
            names.insert(entity.layer);
        return {names.begin(), names.end()};
    }

    /// A block that is not exploded is one point, and not the strokes that draw it.
    void read(const DrawingFilter& filter, bool explodeBlocks)
    {
        mEntities.clear();
        mAnnotations = 0;
        const GdalSetting blocks("DXF_INLINE_BLOCKS", explodeBlocks ? "TRUE" : "FALSE");
        const GdalSetting apart("DXF_MERGE_BLOCK_GEOMETRIES", "FALSE");
        const GdalSetting open("OGR_GEOMETRY_ACCEPT_UNCLOSED_RING", "YES");
        std::optional<GdalSetting> encoding;
        if (mText.isUtf8)
            encoding.emplace("DXF_ENCODING", "UTF-8");
        const Dataset dataset = openDataset(mText.path, GDAL_OF_VECTOR | GDAL_OF_VERBOSE_ERROR);
        OGRLayerH entities =
            dataset ? GDALDatasetGetLayerByName(dataset.get(), "entities") : nullptr;
        if (!entities) {
            fail(
                QObject::tr("%1 cannot be read as DXF. Save the drawing as ASCII DXF.").arg(mName));
        }
        if (!filter.where.isEmpty() &&
            OGR_L_SetAttributeFilter(entities, filter.where.toUtf8().constData()) != OGRERR_NONE)
            failToRead(mName);
        forEachFeature(entities, mName, mOpening.reporter, [&](OGRFeatureH feature) {
            OGRGeometryH geometry = OGR_F_GetGeometryRef(feature);
            if (!geometry || OGR_G_IsEmpty(geometry))
                return;
            const bool isInsert = !fieldOf(feature, "BlockName").isEmpty();
            if (isAnnotation(feature)) {
                ++mAnnotations;
            } else if (const std::optional<Point3> centre = centreOfCircle(feature)) {
                mEntities.push_back({fieldOf(feature, "Layer"), Entity::Kind::Circle, {*centre}});
            } else if (isInsert) {
                add(geometry, fieldOf(feature, "Layer"), Entity::Kind::Insert);
                if (const auto z = heightInAttribute(feature, mOpening.options.zField)) {
                    mEntities.back().path.front().z = *z;
                    mUsesZField = true;
                } else if (mOpening.options.zField.isEmpty() && mEntities.back().isAtZero()) {
                    mEntities.back().labelledHeight = heightInUsualAttribute(feature);
                }
            } else if (const int dimension = OGR_G_GetDimension(geometry);
                       filter.dimension.value_or(dimension) == dimension) {
                using enum Entity::Kind;
                add(geometry, fieldOf(feature, "Layer"),
                    dimension == 0   ? Point
                    : dimension == 1 ? Line
                                     : Face);
                raiseToItsLevel(feature);
            }
        });
    }

    void raiseToItsLevel(OGRFeatureH feature)
    {
        const auto level = mText.levels.constFind(fieldOf(feature, "EntityHandle"));
        if (level == mText.levels.constEnd() || mEntities.empty() || !mEntities.back().isAtZero())
            return;
        for (Point3& point : mEntities.back().path)
            point.z = *level;
    }

    void add(OGRGeometryH geometry, const QString& layer, Entity::Kind kind)
    {
        const int parts = OGR_G_GetGeometryCount(geometry);
        for (int i = 0; i < parts; ++i)
            add(OGR_G_GetGeometryRef(geometry, i), layer, kind);
        std::vector<Point3> path(parts > 0 ? 0 : OGR_G_GetPointCount(geometry));
        for (int i = 0; i < std::ssize(path); ++i)
            OGR_G_GetPoint(geometry, i, &path[i].x, &path[i].y, &path[i].z);
        // Its name is shared with the entity before, as there may be millions.
        const bool repeats = !mEntities.empty() && mEntities.back().layer == layer;
        if (!path.empty())
            mEntities.push_back({repeats ? mEntities.back().layer : layer, kind, std::move(path)});
    }

    /// Attributes and circles give the heights only where nothing else has any.
    void findHeightsOfFlatDrawing()
    {
        const auto isCircle = [](const Entity& e) { return e.kind == Entity::Kind::Circle; };
        const auto isLabelled = [](const Entity& e) { return e.labelledHeight.has_value(); };
        const bool isFlat = std::ranges::all_of(
            mEntities, [&](const Entity& e) { return isCircle(e) || e.isAtZero(); });
        const bool usesLabels = isFlat && std::ranges::count_if(mEntities, isLabelled) >= 3;
        if (usesLabels) {
            for (Entity& entity : mEntities)
                entity.path.front().z = entity.labelledHeight.value_or(entity.path.front().z);
            mOpening.reporter.note(
                QObject::tr("%1: its blocks lie at height 0, so their attributes give the heights. "
                            "Z_FIELD can name another attribute.")
                    .arg(mName));
        }
        const auto raisedCircles = std::ranges::count_if(
            mEntities, [&](const Entity& e) { return isCircle(e) && !e.isAtZero(); });
        if (!isFlat || usesLabels || raisedCircles < 3) {
            mAnnotations += std::erase_if(mEntities, isCircle);
        } else {
            mOpening.reporter.note(
                QObject::tr("%1: only its circles have heights, so their centres are the samples.")
                    .arg(mName));
        }
    }

    /// CAD programs put a vertex at 0 when it snaps to nothing.
    void warnOfCornersAtZero() const
    {
        std::vector<Entity> dipping;
        std::ranges::copy_if(mEntities, std::back_inserter(dipping), [](const Entity& entity) {
            return !entity.isAtZero() &&
                   std::ranges::find(entity.path, 0.0, &Point3::z) != entity.path.end();
        });
        if (!dipping.empty() && !reachesZero()) {
            mOpening.reporter.warn(
                QObject::tr("%1: %2 lines or faces on the layers %3 have a corner at height 0, far "
                            "from the other heights. They are meshed as pits: correct them.")
                    .arg(mName, formatCount(dipping.size()), listOf(layersOf(dipping))));
        }
    }

    /// Whether 0 is among the other heights, or about a contour interval from them.
    [[nodiscard]] bool reachesZero() const
    {
        std::set<double> heights;
        for (const Entity& entity : mEntities) {
            for (const Point3& p : entity.path) {
                if (p.z != 0 && std::isfinite(p.z))
                    heights.insert(p.z);
            }
        }
        double step = 0;
        for (auto z = heights.begin(); z != heights.end() && std::next(z) != heights.end(); ++z)
            step = std::max(step, *std::next(z) - *z);
        return heights.size() < 2 ||
               (*heights.begin() <= 2 * step && *heights.rbegin() >= -2 * step);
    }

    /// Frames, grids and plans are drawn at height 0. So is a shore, but among others of its kind.
    void leaveOutFlatDrawing(bool layersAreNamed)
    {
        std::set<std::pair<QString, Entity::Kind>> raised;
        std::set<QString> raisedLayers;
        for (const Entity& entity : mEntities) {
            if (!entity.isAtZero()) {
                raised.emplace(entity.layer, entity.kind);
                raisedLayers.insert(entity.layer);
            }
        }
        if (raised.empty())
            return;
        const bool zeroIsGround = reachesZero();
        leaveOut(
            [&](const Entity& entity) {
                const bool isAmongOthers = raised.contains({entity.layer, entity.kind}) &&
                                           (zeroIsGround || entity.kind == Entity::Kind::Face);
                const bool isAskedFor = layersAreNamed && !raisedLayers.contains(entity.layer);
                return entity.isAtZero() && !isAmongOthers && !isAskedFor;
            },
            QObject::tr("%1: left out %2 entities at height 0, as frames and flat drawing, on the "
                        "layers %3. LAYERS can name the layers that are ground."));
    }

    /// The points and contours beside a surface are what it was made from, or were made from it.
    void preferFaces()
    {
        const auto isFace = [](const Entity& entity) { return entity.kind == Entity::Kind::Face; };
        if (std::ranges::any_of(mEntities, isFace)) {
            leaveOut(std::not_fn(isFace),
                     QObject::tr("%1: reading its faces, and not the %2 points and lines on the "
                                 "layers %3. LAYERS can name the layers that are ground."));
        }
    }

    template <class Test> void leaveOut(const Test& goes, const QString& warning)
    {
        const auto first =
            std::stable_partition(mEntities.begin(), mEntities.end(), std::not_fn(goes));
        const std::vector<Entity> gone(std::make_move_iterator(first),
                                       std::make_move_iterator(mEntities.end()));
        mEntities.erase(first, mEntities.end());
        if (!gone.empty())
            mOpening.reporter.warn(
                warning.arg(mName, formatCount(gone.size()), listOf(layersOf(gone))));
    }

    [[nodiscard]] Inputs inputs() const
    {
        const Reporter& reporter = mOpening.reporter;
        Faces faces;
        LineSampler sampler(mOpening.options.contours);
        for (const Entity& entity : mEntities) {
            if (entity.kind == Entity::Kind::Face)
                faces.addRing(entity.path);
            else
                sampler.add(entity.path);
        }
        Input input = inputAt(mPath);
        input.usesZField = mUsesZField;
        Inputs found;
        const QString layers = listOf(layersOf(mEntities));
        reporter.note(QObject::tr("%1: reading %2.").arg(mName, layers));
        if (!faces.ends.empty()) {
            Scatter mesh = meshOf(faces, mName, reporter);
            requireOneSheet(mesh, mName + " (" + layers + ')');
            found.emplace_back(input).points = sourceOf(std::move(mesh));
            found.back().isMesh = true;
        }
        if (faces.ends.size() < mEntities.size()) {
            Scatter samples = sampler.finish(mName, reporter);
            warnOfSkipped(samples, mName, reporter);
            found.emplace_back(input).points = sourceOf(std::move(samples));
        }
        return found;
    }

    QString mPath;
    QString mName;
    DxfText mText;
    Opening& mOpening;
    std::vector<Entity> mEntities;
    std::size_t mAnnotations = 0;
    bool mUsesZField = false;
};

} // namespace

Inputs openDrawing(const QString& path, Opening& opening)
{
    return Drawing(path, opening).open({});
}

Inputs openDrawingLayer(const QgsVectorLayer& layer, Opening& opening)
{
    DrawingFilter filter{{}, layer.subsetString()};
    // Without a type in its source, the layer has that of the first entity by chance.
    if (layer.source().contains(QLatin1String("|geometrytype=")))
        filter.dimension = QgsWkbTypes::wkbDimensions(layer.wkbType());
    return Drawing(sourceNameOf(layer).path, opening).open(filter);
}

} // namespace tinsmith::plugin
