// Tables of points as text, which the core reads.
#include <QRegularExpression>
#include <array>
#include <sstream>

#include "input/file_access.h"
#include "input/gdal_handles.h"
#include "input/points/point_readers.h"
#include "tinsmith/text_points.h"

namespace tinsmith::plugin {
namespace {

class TextTable : public PointSource {
  public:
    TextTable(QString name, std::function<std::unique_ptr<std::istream>()> open,
              const SourceOptions& options)
        : mName(std::move(name)), mOpen(std::move(open)),
          mRows(concerning(mName, [&] { return estimateTextPoints(*mOpen()); }))
    {
        mOptions.columns = options.columns.toStdString();
        mOptions.zField = options.zField.toStdString();
    }

    [[nodiscard]] double count() const override { return static_cast<double>(mRows); }

    [[nodiscard]] Scatter read(const std::optional<Box>& window, const Reporter& reporter) override
    {
        mOptions.extent = window;
        TextPoints file =
            concerning(mName, [&] { return readTextPoints(*mOpen(), mOptions, reporter.hooks()); });
        reporter.relay(file.notes, file.warnings, mName);
        return {std::move(file.points), std::nullopt, file.skipped};
    }

    /// The CRS is needed before the file is read, so this looks only at its start.
    [[nodiscard]] bool isInDegrees() const
    {
        std::istringstream rows(headOf(*mOpen()).toStdString());
        try {
            return readTextPoints(rows, mOptions).degrees;
        } catch (const Error&) {
            return false; // read() reports it, if the rest of the file is no better.
        }
    }

  private:
    QString mName;
    std::function<std::unique_ptr<std::istream>()> mOpen;
    std::size_t mRows;
    TextOptions mOptions;
};

} // namespace

bool isTextFile(const QString& path)
{
    if (suffixOf(path) != QLatin1String("asc") && suffixOf(path) != QLatin1String("dat"))
        return true;
    // Not GDAL's XYZ driver, which rounds the heights and fills the gaps of points on a grid.
    const std::array<const char*, 7> rasters{"ENVI", "EHdr",  "ZMap", "GSAG",
                                             "GSBG", "GS7BG", nullptr};
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    return !Dataset(
        GDALOpenEx(path.toUtf8().constData(), GDAL_OF_RASTER, rasters.data(), nullptr, nullptr));
}

bool holdsRowsOfNumbers(const QByteArray& text)
{
    static const QRegularExpression lineEnd(QStringLiteral("[\r\n]+"));
    static const QRegularExpression threeNumbers(QStringLiteral(
        R"re((?:(?<![^\s,;|"])[-+]?[\d.']*\d(?:[eEdD][-+]?\d+)?(?![^\s,;|"]).*?){3})re"));
    // The last lines, as a long preamble may come first.
    constexpr int judged = 200;
    QStringList lines =
        QString::fromLatin1(QByteArray(text).replace('\0', "")).split(lineEnd, Qt::SkipEmptyParts);
    lines = lines.mid(std::max<int>(0, lines.size() - judged));
    const auto rows = std::ranges::count_if(
        lines, [](const QString& line) { return line.left(500).contains(threeNumbers); });
    return rows >= 3 && 2 * rows >= lines.size();
}

void setTable(Input& input, std::function<std::unique_ptr<std::istream>()> open,
              const SourceOptions& options)
{
    auto table = std::make_shared<TextTable>(input.name, std::move(open), options);
    input.crsIsGuess = table->isInDegrees();
    if (input.crsIsGuess)
        input.crs = QgsCoordinateReferenceSystem::fromEpsgId(4326);
    input.usesZField = true;
    input.points = std::move(table);
}

Inputs openText(const QString& path, Opening& opening)
{
    Input input = inputAt(path);
    setTable(
        input, [path] { return openStream(path); }, opening.options);
    return {input};
}

} // namespace tinsmith::plugin
