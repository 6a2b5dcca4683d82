#include "input/meshes/landxml.h"

#include <QFileInfo>
#include <QHash>
#include <QXmlStreamReader>
#include <cmath>

#include "input/file_access.h"
#include "input/meshes/xml_as_utf8.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

class Parser {
  public:
    Parser(const QString& path, const Reporter& reporter)
        : mName(QFileInfo(path).fileName()), mFile(onDisk(path)), mXml(&mFile), mReporter(reporter)
    {
    }

    LandXml parse()
    {
        readRoot();
        while (mXml.readNextStartElement()) {
            if (is("Units"))
                readUnits();
            else if (is("CoordinateSystem"))
                readCoordinateSystem();
            else if (is("Surfaces"))
                forEach("Surface", [&] { readSurface(); });
            else if (is("CgPoints"))
                readCgPoints({});
            else
                mXml.skipCurrentElement();
        }
        if (mXml.hasError()) {
            fail(QObject::tr("%1 is not well-formed XML at line %2: %3 Export it again; it may "
                             "have been cut short.")
                     .arg(mName, QString::number(mXml.lineNumber()), mXml.errorString()));
        }
        for (Draft& draft : mDrafts)
            complete(draft);
        return std::move(mResult);
    }

  private:
    /// A surface whose points may refer to CgPoints further on in the file.
    struct Draft {
        struct Reference {
            std::uint32_t vertex;
            QString name;
            qint64 line;
        };

        LandXmlSurface surface;
        std::vector<Reference> references;
        /// With the place among the triangles that their halves will take.
        std::vector<std::pair<std::size_t, std::array<std::uint32_t, 4>>> quads;
    };

    [[nodiscard]] bool is(const char* name) const { return mXml.name() == QLatin1String(name); }

    [[nodiscard]] QString attribute(const char* name) const
    {
        return mXml.attributes().value(QLatin1String(name)).toString().trimmed();
    }

    /// `read` must consume its element.
    template <class Read> void forEach(const char* child, const Read& read)
    {
        while (mXml.readNextStartElement()) {
            if (is(child))
                read();
            else
                mXml.skipCurrentElement();
            if (++mElements % 4096 == 0)
                mReporter.progress(mFile.shareRead());
        }
    }

    QStringList words()
    {
        return mXml.readElementText(QXmlStreamReader::SkipChildElements).simplified().split(' ');
    }

    void noteFault(LandXmlSurface& surface, const QString& fault, qint64 line = 0) const
    {
        if (surface.fault.isEmpty()) {
            surface.fault =
                QObject::tr("%1, line %2: %3")
                    .arg(mName, QString::number(line ? line : mXml.lineNumber()), fault);
        }
    }

    static std::optional<Point3> pointOf(const QStringList& given)
    {
        std::array<double, 3> numbers{};
        bool usable = given.size() == 3;
        for (int i = 0; usable && i < 3; ++i) {
            numbers[i] = given[i].toDouble(&usable);
            usable = usable && std::abs(numbers[i]) < 1e15;
        }
        return usable ? std::optional(Point3{numbers[1], numbers[0], numbers[2]}) : std::nullopt;
    }

    /// Groups may be inside groups, and then are named like folders.
    void readCgPoints(const QString& outer)
    {
        constexpr int deepest = 32;
        LandXmlSurface group;
        const QString own = attribute("name");
        group.name = outer + (own.isEmpty() ? QStringLiteral("CgPoints") : own);
        while (mXml.readNextStartElement()) {
            if (is("CgPoint"))
                readCgPoint(group);
            else if (is("CgPoints") && group.name.count('/') < deepest)
                readCgPoints(group.name + '/');
            else
                mXml.skipCurrentElement();
        }
        if (!group.tin.vertices.empty())
            mResult.pointGroups.push_back(std::move(group));
    }

    void readCgPoint(LandXmlSurface& group)
    {
        const QString name = attribute("name");
        const QString reference = attribute("pntRef");
        const QStringList given = words();
        const Point3 none{NAN, NAN, NAN};
        const bool refers = !reference.isEmpty() && given.first().isEmpty();
        const Point3 point =
            refers ? mCgPoints.value(reference, none) : pointOf(given).value_or(none);
        group.tin.vertices.push_back(point);
        // A name that stands for two places cannot be referred to.
        if (!name.isEmpty())
            mCgPoints.insert(name, mCgPoints.value(name, point) == point ? point : none);
    }

    void complete(Draft& draft)
    {
        LandXmlSurface& surface = draft.surface;
        for (const auto& [vertex, name, line] : draft.references) {
            if (const Point3 point = mCgPoints.value(name, {NAN, NAN, NAN}); !std::isnan(point.z)) {
                surface.tin.vertices[vertex] = point;
            } else {
                noteFault(
                    surface,
                    QObject::tr("pntRef is \"%1\", but there is not exactly one CgPoint of "
                                "that name with a height. Export the points with the surface.")
                        .arg(name),
                    line);
            }
        }
        for (const auto& [place, corners] : draft.quads)
            splitQuad(surface.tin, place, corners);
        if (!surface.tin.triangles.empty() || !surface.fault.isEmpty())
            mResult.surfaces.push_back(std::move(surface));
        else if (!surface.tin.vertices.empty() && surface.invisibleFaces == 0)
            mResult.surfacesOfPoints.push_back(std::move(surface));
    }

    void readRoot()
    {
        while (!mXml.atEnd() && mXml.readNext() != QXmlStreamReader::StartElement) {
            if (mXml.isDTD() && !mXml.entityDeclarations().isEmpty()) {
                fail(QObject::tr("%1 declares XML entities, which LandXML has no use for and "
                                 "which are never expanded. Remove its DOCTYPE.")
                         .arg(mName));
            }
        }
        if (!mXml.isStartElement() || !is("LandXML")) {
            fail(QObject::tr("%1 is not a LandXML file: it does not begin with a LandXML element. "
                             "Export the surface as LandXML.")
                     .arg(mName));
        }
    }

    void readUnits()
    {
        while (mXml.readNextStartElement()) {
            if (is("Metric") || is("Imperial")) {
                mResult.linearUnit = attribute("linearUnit");
                mResult.elevationUnit = attribute("elevationUnit");
            }
            mXml.skipCurrentElement();
        }
    }

    void readCoordinateSystem()
    {
        mResult.epsgCode = attribute("epsgCode");
        mResult.ogcWktCode = attribute("ogcWktCode");
        mXml.skipCurrentElement();
    }

    void readSurface()
    {
        Draft& draft = mDrafts.emplace_back();
        draft.surface.name = attribute("name");
        mIndexOfId.clear();
        forEach("Definition", [&] {
            while (mXml.readNextStartElement()) {
                if (is("Pnts"))
                    forEach("P", [&] { readPoint(draft); });
                else if (is("Faces"))
                    forEach("F", [&] { readFace(draft); });
                else
                    mXml.skipCurrentElement();
            }
        });
    }

    void readPoint(Draft& draft)
    {
        LandXmlSurface& surface = draft.surface;
        const QString id = attribute("id");
        const QString reference = attribute("pntRef");
        const QStringList given = words();
        const bool refers = !reference.isEmpty() && given.first().isEmpty();
        const std::optional<Point3> point = refers ? Point3() : pointOf(given);
        if (!point) {
            return noteFault(surface,
                             QObject::tr("point %1 is \"%2\", but must be a northing, an easting "
                                         "and a height, written like 12.5 and parted by spaces.")
                                 .arg(id, given.join(' ').left(80)));
        }
        std::vector<Point3>& vertices = surface.tin.vertices;
        if (const auto known = mIndexOfId.constFind(id); known == mIndexOfId.constEnd()) {
            const auto vertex = static_cast<std::uint32_t>(vertices.size());
            mIndexOfId.insert(id, vertex);
            vertices.push_back(*point);
            if (refers)
                draft.references.push_back({vertex, reference, mXml.lineNumber()});
        } else if (refers || vertices[*known] != *point) {
            noteFault(surface, QObject::tr("two points have the id \"%1\". Export the surface "
                                           "again.")
                                   .arg(id));
        }
    }

    void readFace(Draft& draft)
    {
        LandXmlSurface& surface = draft.surface;
        const QString invisible = attribute("i");
        const QStringList ids = words();
        if (invisible == QLatin1String("1") || invisible == QLatin1String("true")) {
            ++surface.invisibleFaces;
            return;
        }
        std::array<std::uint32_t, 4> corners{};
        bool usable = ids.size() == 3 || ids.size() == 4;
        for (int i = 0; usable && i < ids.size(); ++i) {
            usable = mIndexOfId.contains(ids[i]);
            corners[i] = mIndexOfId.value(ids[i]);
        }
        if (!usable) {
            noteFault(surface, QObject::tr("the face \"%1\" must name three or four of the "
                                           "surface's points. Export the surface again.")
                                   .arg(ids.join(' ').left(80)));
        } else if (ids.size() == 3) {
            surface.tin.triangles.push_back({corners[0], corners[1], corners[2]});
        } else {
            draft.quads.emplace_back(surface.tin.triangles.size(), corners);
            surface.tin.triangles.resize(surface.tin.triangles.size() + 2);
        }
    }

    /// Splits it along a diagonal that has the other corners on either side.
    static void splitQuad(Tin& tin, std::size_t place, std::array<std::uint32_t, 4> corners)
    {
        const auto separates = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c,
                                   std::uint32_t d) {
            const auto side = [&](const Point3& p) {
                const Point3& from = tin.vertices[a];
                const Point3& to = tin.vertices[c];
                return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
            };
            return side(tin.vertices[b]) * side(tin.vertices[d]) < 0;
        };
        auto& [a, b, c, d] = corners;
        if (!separates(a, b, c, d)) {
            if (separates(b, c, d, a))
                corners = {b, c, d, a};
            else if (separates(a, b, d, c)) // Given row by row, not round the cell.
                std::swap(c, d);
        }
        tin.triangles[place] = {a, b, c};
        tin.triangles[place + 1] = {a, c, d};
    }

    QString mName;
    XmlAsUtf8 mFile;
    QXmlStreamReader mXml;
    const Reporter& mReporter;
    std::size_t mElements = 0;
    QHash<QString, std::uint32_t> mIndexOfId;
    QHash<QString, Point3> mCgPoints;
    std::vector<Draft> mDrafts;
    LandXml mResult;
};

} // namespace

LandXml readLandXml(const QString& path, const Reporter& reporter)
{
    return Parser(path, reporter).parse();
}

} // namespace tinsmith::plugin
