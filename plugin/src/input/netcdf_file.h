// A netCDF file, read as the CF conventions say.
#pragma once

#include <QStringList>
#include <cstdint>
#include <mutex>
#include <optional>
#include <vector>

#include "input/height_reference.h"

namespace tinsmith::plugin {

/// The library is not thread-safe, and a batch may run several algorithms at once.
[[nodiscard]] std::recursive_mutex& netCdfLibrary();

/// Holds the library's lock while it lives. Variables in groups are named "group/variable".
class NetCdfFile {
  public:
    struct Dimension {
        QString name;
        std::size_t size = 0;
        friend bool operator==(const Dimension&, const Dimension&) = default;
    };

    enum class Axis : std::uint8_t { None, X, Y, Longitude, Latitude };

    /// Fails if it is cut short.
    explicit NetCdfFile(const QString& path);
    NetCdfFile(const NetCdfFile&) = delete;
    NetCdfFile& operator=(const NetCdfFile&) = delete;
    ~NetCdfFile();

    /// None if it is no netCDF file.
    [[nodiscard]] const QStringList& variables() const { return mNames; }
    [[nodiscard]] std::vector<Dimension> shape(const QString& variable) const;
    [[nodiscard]] bool isSinglePrecision(const QString& variable) const;

    // An attribute, empty if absent. Without a variable it is the file's own.
    [[nodiscard]] QString text(const QString& variable, const char* attribute) const;
    [[nodiscard]] QStringList words(const QString& variable, const char* attribute) const;
    [[nodiscard]] std::optional<double> number(const QString& variable,
                                               const char* attribute) const;

    /// A block of values, unpacked, with NaN for those that are missing. Fails if they cannot be
    /// read.
    [[nodiscard]] std::vector<double> values(const QString& variable,
                                             const std::vector<std::size_t>& start,
                                             const std::vector<std::size_t>& count) const;
    [[nodiscard]] std::vector<double> values(const QString& variable) const;

    /// The rows of a table of characters; none if the variable is anything else.
    [[nodiscard]] std::vector<std::string> rows(const QString& variable) const;

    [[nodiscard]] HeightReference heights(const QString& variable) const;
    /// The coordinate that it holds, by its attributes or its name.
    [[nodiscard]] Axis axisOf(const QString& variable) const;

  private:
    struct Place {
        int group = -1;
        int variable = -1;
    };

    void list(int group, const QString& prefix);
    [[nodiscard]] Place placeOf(const QString& variable) const;
    [[nodiscard]] std::vector<double> numbers(const QString& variable, const char* attribute) const;
    void unpack(const QString& variable, std::vector<double>& stored) const;

    std::scoped_lock<std::recursive_mutex> mLock{netCdfLibrary()};
    QString mPath;
    int mId = -1;
    QStringList mNames;
    std::vector<Place> mPlaces;
};

} // namespace tinsmith::plugin
