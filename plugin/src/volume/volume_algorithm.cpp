#include "volume/volume_algorithm.h"

#include "output/atomic_file.h"
#include "output/mesh_output.h"
#include "parameters/output_kinds.h"
#include "support/errors.h"
#include "volume/layers.h"
#include "volume/volume_report.h"

namespace tinsmith::plugin {
namespace {

/// A mesh file that may be left out.
struct OptionalMeshFile {
    static constexpr bool isDestination = true;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const
    {
        return new QgsProcessingParameterFileDestination(name, label, fileFilter(Content::Mesh), {},
                                                         true, false);
    }
    [[nodiscard]] std::optional<OutputFile> read(const QString& name,
                                                 const Arguments& arguments) const
    {
        if (!arguments.value(name).isValid())
            return std::nullopt;
        return kind::File{Content::Mesh}.read(name, arguments);
    }
};

constexpr Parameter levelInput{
    "LEVEL", kind::OptionalNumber<double>{}, QT_TR_NOOP("Level of the base"),
    QT_TR_NOOP("A height to compare with, in place of a base surface. With neither, each area is a "
               "stockpile on its own rim.")};
constexpr Parameter areasInput{
    "AREAS", kind::OptionalFeatures{compat::polygonLayer}, QT_TR_NOOP("Areas"),
    QT_TR_NOOP("Polygons to measure, each by itself. Empty measures all the ground.")};
constexpr Parameter nameFieldInput{
    "NAME_FIELD", kind::Text{}, QT_TR_NOOP("Field with the names of the areas"),
    QT_TR_NOOP("Empty takes a field called name, or else the first field of text."), advanced};
constexpr Parameter cutFactorInput{
    "CUT_FACTOR", kind::Number<double>{{.byDefault = 1, .least = 0}}, QT_TR_NOOP("Cut factor"),
    QT_TR_NOOP("Multiplies the cut: 1.2 for ground that bulks by 20% when it is dug."), advanced};
constexpr Parameter fillFactorInput{
    "FILL_FACTOR", kind::Number<double>{{.byDefault = 1, .least = 0}}, QT_TR_NOOP("Fill factor"),
    QT_TR_NOOP(
        "Multiplies the fill: 1.1 if it takes 10% more, as it shrinks when it is compacted."),
    advanced};
constexpr Parameter depthInput{
    "DEPTH", kind::Number<double>{{.byDefault = 0, .least = 0}},
    QT_TR_NOOP("Largest difference to ignore"),
    QT_TR_NOOP("Places where the surface is within this of the base count for nothing, and all "
               "others in full. In height units."),
    advanced};
constexpr Parameter tableOutput{
    "TABLE", kind::Sink{compat::polygonLayer, true}, QT_TR_NOOP("Table of volumes"),
    QT_TR_NOOP("A row for each area, with its attributes: a layer, a CSV file or a spreadsheet.")};
constexpr Parameter differenceOutput{
    "DIFFERENCE", OptionalMeshFile{}, QT_TR_NOOP("Difference"),
    QT_TR_NOOP("The surface less the base, as a mesh: red for fill and blue for cut.")};
constexpr Parameter polygonsOutput{
    "POLYGONS", kind::Sink{compat::polygonLayer, true}, QT_TR_NOOP("Cut and fill polygons"),
    QT_TR_NOOP("A polygon for each patch of cut or fill, with its volume.")};
constexpr Parameter volumeReportOutput{
    "REPORT", kind::Report{}, QT_TR_NOOP("Report"),
    QT_TR_NOOP("An HTML file that needs no other file and no connection.")};

constexpr result::Measure fillResult{"FILL", QT_TR_NOOP("Fill volume")};
constexpr result::Measure cutResult{"CUT", QT_TR_NOOP("Cut volume")};
constexpr result::Measure netResult{"NET", QT_TR_NOOP("Net (fill less cut)")};
constexpr result::Measure areaResult{"AREA", QT_TR_NOOP("Area in plan")};
constexpr result::Measure slopeAreaResult{"SLOPE_AREA", QT_TR_NOOP("Slope area")};
constexpr result::Measure unmeasuredResult{"UNMEASURED", QT_TR_NOOP("Area that is not measured")};
constexpr result::Measure balanceResult{"BALANCE", QT_TR_NOOP("Shift that balances cut and fill")};
constexpr result::Measure boundResult{"BOUND", QT_TR_NOOP("Largest effect of simplifying")};

/// Keeps the warnings for the report.
Reporter recorded(const Reporter& reporter, const std::shared_ptr<QStringList>& warnings)
{
    return reporter.edited([warnings](const QString& text, bool isWarning) {
        if (isWarning)
            warnings->append(text);
        return text;
    });
}

VolumeTerms termsOf(const Arguments& arguments)
{
    const VolumeTerms terms{arguments[levelInput], arguments[cutFactorInput],
                            arguments[fillFactorInput], arguments[depthInput]};
    const bool hasBase = arguments[param::base].isValid();
    if (hasBase && terms.level)
        fail(QObject::tr("BASE and LEVEL are both given. Leave one of them empty."));
    const VolumeOptions options{terms.cutFactor, terms.fillFactor, terms.depth};
    requireSensible(options, terms.level,
                    hasBase || terms.level || arguments.value(areasInput.name).isValid());
    return terms;
}

void writeDifference(const OutputFile& file, const Measurement& measured, const Reporter& reporter)
{
    const Sides& sides = measured.sides;
    Tin tin = measured.comparison.difference(reporter.part(0, 0.7).hooks());
    if (tin.triangles.empty())
        sides.refuseApart();
    for (Point3& vertex : tin.vertices)
        vertex.z /= sides.heightScale();
    writeMesh(file, tin, {sides.crs(), {sides.heightUnit()}}, reporter.part(0.7, 1));
}

} // namespace

struct VolumeAlgorithm::Run {
    std::shared_ptr<QStringList> warnings;
    VolumeTerms terms;
    Sides sides;
    std::optional<Features> areas;
    QString nameField;
    std::optional<FeatureOutput> table;
    std::optional<OutputFile> difference;
    std::optional<FeatureOutput> polygons;
    std::optional<OutputFile> report;
    /// As QGIS opens what was written.
    QString polygonLayer = {};
};

QStringList VolumeAlgorithm::tags() const
{
    return QObject::tr("tin,mesh,dem,surface,volume,cut,fill,earthworks,stockpile,difference,"
                       "balance,quantities,compare,report,survey")
        .split(',');
}

QString VolumeAlgorithm::shortDescription() const
{
    return QObject::tr("Measures cut and fill exactly, against a surface, a level or a rim.");
}

QString VolumeAlgorithm::shortHelpString() const
{
    return QObject::tr("Compares a surface with a base: another surface, a level or, with neither, "
                       "the rim of each area, as for stockpiles. Fill is where the surface is "
                       "above the base, and cut where it is below.\n\nEither side may be a mesh, a "
                       "raster or points, in any CRS. They are overlaid exactly, and ground that "
                       "only one covers is reported and left out. Volumes are in the unit of the "
                       "CRS, or in cubic metres for degrees.");
}

ParameterList VolumeAlgorithm::parameters() const
{
    return ParameterList{param::surface,     param::base,     levelInput,       areasInput,
                         cutFactorInput,     fillFactorInput, depthInput,       nameFieldInput,
                         volumeReportOutput, tableOutput,     differenceOutput, polygonsOutput} +
           Sides::parameters();
}

OutputList VolumeAlgorithm::outputs() const
{
    return {fillResult,    cutResult,       netResult,        areaResult,
            balanceResult, slopeAreaResult, unmeasuredResult, boundResult};
}

void VolumeAlgorithm::open(const Arguments& arguments)
{
    const auto warnings = std::make_shared<QStringList>();
    const VolumeTerms terms = termsOf(arguments);
    mRun = std::make_shared<Run>(
        Run{warnings, terms, Sides(arguments, recorded(arguments.reporter(), warnings)),
            arguments[areasInput], arguments[nameFieldInput], arguments[tableOutput],
            arguments[differenceOutput], arguments[polygonsOutput], arguments[volumeReportOutput]});
    const Run& run = *mRun;
    if (run.areas && !run.nameField.isEmpty() && !run.areas->hasField(run.nameField)) {
        fail(QObject::tr("%1 has no field \"%2\" for NAME_FIELD. Its fields are: %3")
                 .arg(run.areas->name(), run.nameField,
                      run.areas->fields().names().join(QLatin1String(", "))));
    }
}

void VolumeAlgorithm::execute(Results& results, const Reporter& reporter)
{
    Run& run = *mRun;
    const Reporter recorder = recorded(reporter, run.warnings);
    Areas areas = run.areas
                      ? readAreas(*run.areas, run.nameField, run.sides, recorder.part(0, 0.02))
                      : Areas();
    const Measurement measured =
        measure(run.sides, std::move(areas), run.terms, recorder.part(0.02, 0.6));
    const VolumeRow& total = measured.rows.total;
    results.set(fillResult, total.works.fill);
    results.set(cutResult, total.works.cut);
    results.set(netResult, total.works.net());
    results.set(areaResult, total.works.sharedArea);
    results.set(balanceResult, total.balance);
    results.set(slopeAreaResult, total.works.slopeArea);
    results.set(unmeasuredResult, total.unmeasured());
    if (const std::optional<double> bound = total.bound())
        results.set(boundResult, *bound);

    if (run.table) {
        results.set(tableOutput,
                    run.table->write(tableOf(measured, reporter), results.layerContext(),
                                     reporter.part(0.6, 0.62)));
    }
    if (run.report) {
        writeAtomically(
            run.report->path(),
            volumeReport(measured, *run.warnings, reporter.part(0.62, 0.7)).toStdString());
        results.set(volumeReportOutput, run.report->path());
    }
    if (run.difference) {
        writeDifference(*run.difference, measured, reporter.part(0.7, 0.85));
        results.set(differenceOutput, run.difference->path());
    }
    if (run.polygons) {
        run.polygonLayer = run.polygons->write(polygonsOf(measured, reporter.part(0.85, 0.97)),
                                               results.layerContext(), reporter.part(0.97, 1));
        results.set(polygonsOutput, run.polygonLayer);
    }
}

void VolumeAlgorithm::finish(QgsProcessingContext& context)
{
    const Sides& sides = mRun->sides;
    if (mRun->difference) {
        loadOnCompletion(
            *mRun->difference,
            {.name = QObject::tr("Difference of %1 from its base").arg(sides.surface().name),
             .crs = sides.crs(),
             .isDifference = true},
            context);
    }
    stylePolygonsOnCompletion(mRun->polygonLayer, context);
}

} // namespace tinsmith::plugin
