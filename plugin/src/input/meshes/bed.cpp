#include "input/meshes/bed.h"

#include <QRegularExpression>
#include <cmath>

#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

/// "Bed level", "bed_level" and "BEDLEVEL" are one name.
QString lettersOf(const QString& name)
{
    static const QRegularExpression others(QStringLiteral(R"([^\p{L}\p{N}])"));
    return name.toLower().remove(others);
}

bool tellsNothing(double z) { return z == 0 || std::isnan(z); }

/// The likeliest first: those of CF, TELEMAC, D-Flow, BASEMENT, TUFLOW, SCHISM, ANUGA and others.
std::vector<const MeshDataset*> usualBeds(const std::vector<MeshDataset>& datasets)
{
    static const QRegularExpression usual(QStringLiteral(
        "^(mesh\\d*d?)?(net)?(node|face|flowelem)?((bed|bottom|ground|terrain)(level|elevation|"
        "height)?"
        "|"
        "fond|altitude|bathy(metry)?|topo(graphy)?|dtm|dem|bl|zb?|(elev(ation)?))$"));
    std::vector<std::pair<int, const MeshDataset*>> ranked;
    for (const MeshDataset& dataset : datasets) {
        int rank = dataset.heights.isDepth && !dataset.varies ? 1 : INT_MAX;
        for (const QString& name : dataset.names) {
            // A plain "elevation" that varies in time is the water's.
            const QRegularExpressionMatch found = usual.match(lettersOf(name));
            const bool isVague = found.captured(4).startsWith(QLatin1String("elev"));
            if (found.hasMatch() && !(isVague && dataset.varies))
                rank = std::min(rank, isVague ? 2 : 0);
        }
        if (rank != INT_MAX)
            ranked.emplace_back(2 * rank + (dataset.isOnFaces ? 1 : 0), &dataset);
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
    std::vector<const MeshDataset*> beds;
    beds.reserve(ranked.size());
    for (const auto& entry : ranked)
        beds.push_back(entry.second);
    return beds;
}

void takeHeights(Input& input, Faces& faces, const MeshDataset& dataset,
                 const std::vector<double>& heights, const Reporter& reporter)
{
    const QString& name = dataset.names.first();
    if (heights.size() != (dataset.isOnFaces ? faces.ends.size() : faces.vertices.size()))
        fail(QObject::tr("The dataset \"%2\" of %1 cannot be read.").arg(input.name, name));
    if (dataset.isOnFaces) {
        setFaceHeights(faces, heights);
    } else {
        for (std::size_t i = 0; i < heights.size(); ++i)
            faces.vertices[i].z = heights[i];
    }
    input.heights = dataset.heights;
    reporter.note(
        dataset.isOnFaces
            ? QObject::tr("%1: the heights are the dataset \"%2\", at the middle of each "
                          "face. A node takes the mean of the faces around it.")
                  .arg(input.name, name)
            : QObject::tr("%1: the heights are the dataset \"%2\".").arg(input.name, name));
    if (dataset.varies)
        reporter.note(QObject::tr("%1: using the first of its times.").arg(input.name));
}

void findBed(Input& input, Faces& faces, const std::vector<MeshDataset>& datasets,
             const Opening& opening)
{
    QStringList names;
    for (const MeshDataset& dataset : datasets)
        names.append(dataset.names.first());
    if (!opening.options.zField.isEmpty() && !names.isEmpty()) {
        fail(QObject::tr("%1 has no dataset \"%2\" for Z_FIELD. Its datasets are: %3.")
                 .arg(input.name, opening.options.zField, listOf(names)));
    }
    for (const MeshDataset* dataset : usualBeds(datasets)) {
        if (const std::vector<double> heights = dataset->values();
            !std::ranges::all_of(heights, tellsNothing)) {
            takeHeights(input, faces, *dataset, heights, opening.reporter);
            return;
        }
        names.removeAll(dataset->names.first());
    }
    if (!names.isEmpty()) {
        opening.reporter.warn(QObject::tr("The vertices of %1 have no heights. If those are in a "
                                          "dataset, name it in Z_FIELD: %2.")
                                  .arg(input.name, listOf(names)));
    }
}

} // namespace

bool isNamed(const MeshDataset& dataset, const QString& name)
{
    return !lettersOf(name).isEmpty() &&
           std::ranges::any_of(dataset.names, [&](const QString& own) {
               return lettersOf(own) == lettersOf(name);
           });
}

void setMesh(Input& input, Faces faces, const std::vector<MeshDataset>& datasets,
             const Opening& opening)
{
    const QString& zField = opening.options.zField;
    auto named = std::ranges::find_if(
        datasets, [&](const MeshDataset& dataset) { return dataset.names.first() == zField; });
    if (named == datasets.end())
        named =
            std::ranges::find_if(datasets, [&](const auto& each) { return isNamed(each, zField); });
    input.usesZField = named != datasets.end();
    if (input.usesZField)
        takeHeights(input, faces, *named, named->values(), opening.reporter);
    else if (std::ranges::all_of(faces.vertices, tellsNothing, &Point3::z))
        findBed(input, faces, datasets, opening);
    input.isMesh = true;
    input.points = sourceOf(std::move(faces), input.name);
}

} // namespace tinsmith::plugin
