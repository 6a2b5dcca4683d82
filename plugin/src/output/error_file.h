#pragma once

#include "output/geopackage.h"
#include "output/output_file.h"
#include "support/reporter.h"
#include "tinsmith/assess.h"

namespace tinsmith::plugin {

/// A raster or a point layer of signed errors, in the format that its extension names.
class ErrorFile {
  public:
    /// The destination is a path, or a table as addressOf() takes it. Fails at once if the file
    /// cannot be written, or is a raster and the samples are no grid.
    ErrorFile(const QString& parameter, const QString& destination, bool samplesAreGrid,
              FileGuard& guard);

    [[nodiscard]] bool isRaster() const;

    /// The CRS may be empty. Leaves an existing file untouched unless it succeeds, and the other
    /// layers of a GeoPackage in any case. Returns the source of the layer.
    QString write(const Residuals& residuals, const QString& wkt, const Reporter& reporter) const;

  private:
    /// Empty unless a table of a GeoPackage was named.
    QString mTable;
    OutputFile mFile;
};

} // namespace tinsmith::plugin
