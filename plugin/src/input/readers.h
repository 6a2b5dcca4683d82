// The table of readers. A reader knows one format and reports what the file declares.
#pragma once

#include <QStringList>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "input/layer_choice.h"
#include "input/open_input.h"

namespace tinsmith::plugin {

using Inputs = std::vector<Input>;

class CloudSet;

/// What the readers of one run share while they open its inputs.
struct Opening {
    const SourceOptions& options;
    QgsProcessingContext& context;
    const Reporter& reporter;
    LayerChoice layers{options.layers};
    std::shared_ptr<CloudSet> clouds = {};
    /// A colour image has been decoded.
    bool usedEncoding = false;
    /// How many archives are open around the present file, and the bytes they may still unpack to.
    int archives = 0;
    double unpackable = 0;
};

/// A folder or an archive is read for the first of these that it holds.
enum class Holds : std::uint8_t { Cloud, Raster, Points, Features, Mesh, Archive, Picture };

struct Reader {
    /// For translation in the context "Reader".
    const char* name;
    /// In lower case, parted by spaces.
    const char* suffixes;
    Holds holds;
    Inputs (*open)(const QString& path, Opening& opening);
    /// For suffixes that other formats share: whether the file is of this one.
    bool (*confirms)(const QString& path) = nullptr;
    /// `confirms` is sure enough to know the file under any name.
    bool hasSignature = false;
    /// It is not for meshes only, but may give one.
    bool mayGiveMesh = false;
};

/// Null if the table has none for the file, which must exist.
[[nodiscard]] const Reader* readerOf(const QString& path);

/// The reader of a member of a folder or an archive; null for licences, sidecars and the like.
[[nodiscard]] const Reader* readerOfMember(const QString& path);

/// Opens a file or a folder by the table, or else by whatever GDAL or MDAL makes of it.
[[nodiscard]] Inputs openPath(const QString& path, Opening& opening);

/// The name and the files of an input, for a reader to fill in the rest.
[[nodiscard]] Input inputAt(const QString& path);

/// Sets the CRS, and completes the heights, from WKT or a code. An empty one changes nothing.
void declareCrs(Input& input, const QString& definition);

inline void append(Inputs& inputs, Inputs more)
{
    std::ranges::move(more, std::back_inserter(inputs));
}

} // namespace tinsmith::plugin
