// Mesh files that keep every digit, which QGIS's own writers of these formats do not.
#pragma once

#include <iosfwd>
#include <string_view>
#include <vector>

#include "tinsmith/feedback.h"
#include "tinsmith/mesh_labels.h"
#include "tinsmith/message.h"
#include "tinsmith/tin.h"

namespace tinsmith {

// Open the stream in binary mode. The writers flush it, and throw Error if it fails, or Cancelled.

/// Aquaveo's 2DM text, each number in the fewest digits that read back as the same double.
void write2dm(const Tin& tin, std::ostream& out, const Feedback& feedback = {});

/// Little-endian binary PLY with double coordinates.
void writePly(const Tin& tin, std::ostream& out, const Feedback& feedback = {});

/// The same with a CRS, such as "EPSG:25832" or WKT, in the comment where MDAL looks for it. Any
/// text is safe, and an empty one writes no comment.
void writePlyWithCrs(const Tin& tin, std::string_view crs, std::ostream& out,
                     const Feedback& feedback = {});

struct MeshFile {
    /// Finite and not empty, with triangles that are counter-clockwise and not flat, and no unused
    /// vertex. The vertices are in the order of their ids.
    Tin tin;
    /// For each triangle, the number after its element's material, where BASEMENT keeps the height
    /// of the bed. Empty unless every element has one.
    std::vector<double> faceHeights;
    /// How the file was understood.
    std::vector<Message> notes;
    std::vector<Message> warnings;
    /// Empty if the file has no strings and only the default material.
    MeshLabels labels = {};
};

/// Whether a seekable stream starts with 2DM's first card. Reads a few kilobytes.
[[nodiscard]] bool is2dm(std::istream& in);

/// Reads 2DM from the start of a seekable stream; docs/text-files.md has the rules. Throws
/// Cancelled, or Error with the number of the line but not the file's name.
[[nodiscard]] MeshFile read2dm(std::istream& in, const Feedback& feedback = {});

} // namespace tinsmith
