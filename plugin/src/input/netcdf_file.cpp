#include "input/netcdf_file.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <array>
#include <cfloat>
#include <cmath>
#include <netcdf.h>

#include "input/raster.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

using NetCdfName = std::array<char, NC_MAX_NAME + 1>;

/// What the library stores where nothing was written; that of floats is an impossible height.
double defaultFillOf(nc_type type)
{
    switch (type) {
    case NC_SHORT:
        return NC_FILL_SHORT;
    case NC_USHORT:
        return NC_FILL_USHORT;
    case NC_INT:
        return NC_FILL_INT;
    case NC_UINT:
        return NC_FILL_UINT;
    case NC_INT64:
        return static_cast<double>(NC_FILL_INT64);
    default:
        return NAN;
    }
}

/// A classic file pads each item of its header to four bytes.
double paddedBytes(std::size_t bytes) { return 4 * std::ceil(static_cast<double>(bytes) / 4); }

double bytesOfName(const NetCdfName& name) { return 4 + paddedBytes(qstrlen(name.data())); }

double bytesOfAttributes(int file, int variable)
{
    double total = 8;
    NetCdfName name{};
    for (int i = 0; nc_inq_attname(file, variable, i, name.data()) == NC_NOERR; ++i) {
        nc_type type = 0;
        std::size_t length = 0;
        std::size_t size = 0;
        nc_inq_att(file, variable, name.data(), &type, &length);
        nc_inq_type(file, type, nullptr, &size);
        total += bytesOfName(name) + 8 + paddedBytes(length * size);
    }
    return total;
}

/// The library reads zeros past the end of a classic file, and reports nothing. This is the least
/// that such a file takes, and 0 for the formats that check themselves.
double leastBytesOf(int file)
{
    int format = 0;
    nc_inq_format(file, &format);
    if (format == NC_FORMAT_NETCDF4 || format == NC_FORMAT_NETCDF4_CLASSIC)
        return 0;
    const double bytesOfOffset = format == NC_FORMAT_CLASSIC ? 4 : 8;
    double total = 24 + bytesOfAttributes(file, NC_GLOBAL);
    NetCdfName name{};
    std::vector<double> lengths;
    for (std::size_t length = 0;
         nc_inq_dim(file, static_cast<int>(lengths.size()), name.data(), &length) == NC_NOERR;) {
        lengths.push_back(static_cast<double>(length));
        total += bytesOfName(name) + 4;
    }
    nc_type type = 0;
    int rank = 0;
    std::array<int, NC_MAX_VAR_DIMS> dimensions{};
    for (int variable = 0; nc_inq_var(file, variable, name.data(), &type, &rank, dimensions.data(),
                                      nullptr) == NC_NOERR;
         ++variable) {
        std::size_t size = 0;
        nc_inq_type(file, type, nullptr, &size);
        auto bytes = static_cast<double>(size);
        for (int i = 0; i < rank; ++i)
            bytes *= lengths.at(dimensions[i]);
        total += bytesOfName(name) + 4 * rank + 12 + bytesOfOffset +
                 bytesOfAttributes(file, variable) + bytes;
    }
    return total;
}

} // namespace

std::recursive_mutex& netCdfLibrary()
{
    static std::recursive_mutex library;
    return library;
}

NetCdfFile::NetCdfFile(const QString& path) : mPath(path)
{
    // The library would take a URL for a server to ask.
    const QFileInfo file(path);
    const auto opens = [&](const QByteArray& name) {
        return nc_open(name.constData(), NC_NOWRITE, &mId) == NC_NOERR;
    };
    // On Windows, some releases of it take names in the code page.
    const QByteArray unicode = file.absoluteFilePath().toUtf8();
    const QByteArray local = file.absoluteFilePath().toLocal8Bit();
    if (!file.isFile() || !(opens(unicode) || (local != unicode && opens(local)))) {
        mId = -1;
        return;
    }
    if (leastBytesOf(mId) > static_cast<double>(file.size())) {
        nc_close(mId);
        fail(QObject::tr("%1 is cut short. Copy or export it again.").arg(file.fileName()));
    }
    list(mId, {});
}

NetCdfFile::~NetCdfFile()
{
    if (mId >= 0)
        nc_close(mId);
}

void NetCdfFile::list(int group, const QString& prefix)
{
    NetCdfName name{};
    int count = 0;
    nc_inq_nvars(group, &count);
    for (int variable = 0; variable < count; ++variable) {
        nc_inq_varname(group, variable, name.data());
        mNames.append(prefix + QString::fromUtf8(name.data()));
        mPlaces.push_back({group, variable});
    }
    count = 0;
    nc_inq_grps(group, &count, nullptr);
    std::vector<int> children(count);
    nc_inq_grps(group, nullptr, children.data());
    for (const int child : children) {
        nc_inq_grpname(child, name.data());
        list(child, prefix + QString::fromUtf8(name.data()) + '/');
    }
}

NetCdfFile::Place NetCdfFile::placeOf(const QString& variable) const
{
    if (variable.isEmpty())
        return {mId, NC_GLOBAL};
    const auto index = mNames.indexOf(variable);
    return index < 0 ? Place() : mPlaces[index];
}

std::vector<NetCdfFile::Dimension> NetCdfFile::shape(const QString& variable) const
{
    const Place place = placeOf(variable);
    int rank = 0;
    std::array<int, NC_MAX_VAR_DIMS> ids{};
    if (nc_inq_var(place.group, place.variable, nullptr, nullptr, &rank, ids.data(), nullptr) !=
        NC_NOERR)
        return {};
    std::vector<Dimension> dimensions(rank);
    for (int i = 0; i < rank; ++i) {
        NetCdfName name{};
        nc_inq_dim(place.group, ids[i], name.data(), &dimensions[i].size);
        dimensions[i].name = QString::fromUtf8(name.data());
    }
    return dimensions;
}

bool NetCdfFile::isSinglePrecision(const QString& variable) const
{
    const Place place = placeOf(variable);
    nc_type type = 0;
    nc_inq_vartype(place.group, place.variable, &type);
    return type == NC_FLOAT;
}

QString NetCdfFile::text(const QString& variable, const char* attribute) const
{
    const auto [group, id] = placeOf(variable);
    nc_type type = 0;
    std::size_t length = 0;
    if (nc_inq_att(group, id, attribute, &type, &length) != NC_NOERR)
        return {};
    if (type == NC_CHAR) {
        std::string letters(length, '\0');
        nc_get_att_text(group, id, attribute, letters.data());
        return QString::fromUtf8(letters.c_str()).trimmed();
    }
    char* letters = nullptr;
    if (type != NC_STRING || length != 1 ||
        nc_get_att_string(group, id, attribute, &letters) != NC_NOERR)
        return {};
    QString value = QString::fromUtf8(letters).trimmed();
    nc_free_string(1, &letters);
    return value;
}

QStringList NetCdfFile::words(const QString& variable, const char* attribute) const
{
    return text(variable, attribute).simplified().split(' ', Qt::SkipEmptyParts);
}

std::vector<double> NetCdfFile::numbers(const QString& variable, const char* attribute) const
{
    const auto [group, id] = placeOf(variable);
    std::size_t length = 0;
    if (nc_inq_attlen(group, id, attribute, &length) != NC_NOERR)
        return {};
    std::vector<double> found(length);
    if (nc_get_att_double(group, id, attribute, found.data()) == NC_NOERR)
        return found;
    bool isNumber = false;
    const double written = text(variable, attribute).toDouble(&isNumber);
    return isNumber ? std::vector{written} : std::vector<double>();
}

std::optional<double> NetCdfFile::number(const QString& variable, const char* attribute) const
{
    const std::vector<double> found = numbers(variable, attribute);
    return found.empty() ? std::nullopt : std::optional(found.front());
}

void NetCdfFile::unpack(const QString& variable, std::vector<double>& stored) const
{
    const Place place = placeOf(variable);
    nc_type type = 0;
    nc_inq_vartype(place.group, place.variable, &type);
    std::vector<double> missing = numbers(variable, "missing_value");
    missing.push_back(number(variable, "_FillValue").value_or(defaultFillOf(type)));
    const double slack = type == NC_FLOAT || type == NC_DOUBLE ? FLT_EPSILON : 0;
    const std::vector<double> range = numbers(variable, "valid_range");
    const bool hasRange = range.size() == 2;
    const double low = hasRange ? range[0] : number(variable, "valid_min").value_or(-HUGE_VAL);
    const double high = hasRange ? range[1] : number(variable, "valid_max").value_or(HUGE_VAL);
    const double scale = number(variable, "scale_factor").value_or(1);
    const double offset = number(variable, "add_offset").value_or(0);
    // Classic files have no unsigned types, and say so instead.
    const bool wraps = (type == NC_BYTE || type == NC_SHORT) &&
                       text(variable, "_Unsigned").toLower() == QLatin1String("true");
    const auto unwrapped = [&](double value) {
        return wraps && value < 0 ? value + (type == NC_BYTE ? 0x100 : 0x10000) : value;
    };
    for (double& value : stored) {
        const bool isMissing = std::ranges::any_of(missing, [&](double marker) {
            return std::abs(value - marker) <= slack * std::abs(value);
        });
        value = unwrapped(value);
        const bool isValid = !isMissing && std::abs(value) < impossibleHeight && value >= low &&
                             value <= (std::isfinite(high) ? unwrapped(high) : high);
        if (!isValid)
            value = NAN;
        else if (scale != 1 || offset != 0)
            value = value * scale + offset;
    }
}

std::vector<double> NetCdfFile::values(const QString& variable,
                                       const std::vector<std::size_t>& start,
                                       const std::vector<std::size_t>& count) const
{
    double size = 1;
    for (const std::size_t length : count)
        size *= static_cast<double>(length);
    requireMemory(size, sizeof(double));
    std::vector<double> stored(static_cast<std::size_t>(size));
    const auto [group, id] = placeOf(variable);
    if (const int status = nc_get_vara_double(group, id, start.data(), count.data(), stored.data());
        status != NC_NOERR) {
        fail(QObject::tr("%1: the variable %2 cannot be read (%3). Copy or export the file again.")
                 .arg(mPath, variable, QString::fromUtf8(nc_strerror(status))));
    }
    unpack(variable, stored);
    return stored;
}

std::vector<double> NetCdfFile::values(const QString& variable) const
{
    std::vector<std::size_t> count;
    for (const Dimension& dimension : shape(variable))
        count.push_back(dimension.size);
    return values(variable, std::vector<std::size_t>(count.size()), count);
}

std::vector<std::string> NetCdfFile::rows(const QString& variable) const
{
    const std::vector<Dimension> table = shape(variable);
    if (table.size() != 2)
        return {};
    requireMemory(static_cast<double>(table[0].size), static_cast<double>(table[1].size));
    std::string letters(table[0].size * table[1].size, '\0');
    const auto [group, id] = placeOf(variable);
    std::vector<std::string> found;
    if (nc_get_var_text(group, id, letters.data()) == NC_NOERR) {
        for (std::size_t at = 0; at < letters.size(); at += table[1].size)
            found.push_back(
                letters.substr(at, std::min(letters.find('\0', at) - at, table[1].size)));
    }
    return found;
}

HeightReference NetCdfFile::heights(const QString& variable) const
{
    return heightsOfVariable(text(variable, "units"), text(variable, "positive"),
                             text(variable, "standard_name"));
}

NetCdfFile::Axis NetCdfFile::axisOf(const QString& variable) const
{
    static const std::array signs{
        std::pair(Axis::Longitude,
                  QRegularExpression("^(degrees?_?e(ast)?|(nav_|x)?long?(itude)?(_rho)?)$")),
        std::pair(Axis::Latitude,
                  QRegularExpression("^(degrees?_?n(orth)?|(nav_|x)?lat(itude)?(_rho)?)$")),
        std::pair(Axis::X, QRegularExpression("^(projection_x_coordinate|easting|xc?|x_rho)$")),
        std::pair(Axis::Y, QRegularExpression("^(projection_y_coordinate|northing|yc?|y_rho)$"))};
    for (const QString& clue : {text(variable, "units"), text(variable, "standard_name"),
                                variable.section('/', -1), text(variable, "axis")}) {
        for (const auto& [axis, sign] : signs) {
            if (clue.toLower().contains(sign))
                return axis;
        }
    }
    return Axis::None;
}

} // namespace tinsmith::plugin
