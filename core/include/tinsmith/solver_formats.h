// Mesh files for flow solvers, with materials and node strings. docs/solvers.md has the rules.
#pragma once

#include <iosfwd>
#include <span>
#include <string>

#include "tinsmith/mesh_formats.h"

namespace tinsmith {

// Open the streams in binary mode. The triangles must be counter-clockwise. The writers keep every
// digit, flush, and throw Error if a stream fails, or Cancelled.

/// 2DM with materials and NS cards. Without labels it is what write2dm() writes.
void writeLabelled2dm(const Tin& tin, const MeshLabels& labels, std::ostream& out,
                      const Feedback& feedback = {});

/// Gmsh's text format 2.2, with a physical group for each material and each name of a string.
void writeGmsh(const Tin& tin, const MeshLabels& labels, std::ostream& out,
               const Feedback& feedback = {});

/// Whether a seekable stream starts as Gmsh's meshes do.
[[nodiscard]] bool isGmsh(std::istream& in);

/// Reads the text formats 2 and 4.1 from the start of a seekable stream. Throws as read2dm() does.
[[nodiscard]] MeshFile readGmsh(std::istream& in, const Feedback& feedback = {});

struct SelafinOptions {
    Units units = Units::Planar;
    /// In capitals, such as "M"; empty if it is not known.
    std::string heightUnit = {};
};

/// How the labels were put to TELEMAC, and what it has no place for.
struct SelafinRemarks {
    std::vector<Message> notes;
    std::vector<Message> warnings;
};

/// TELEMAC's geometry file in double precision, and the boundary conditions that go with it.
/// Strings along the outline become liquid boundaries.
SelafinRemarks writeSelafin(const Tin& tin, const MeshLabels& labels, const SelafinOptions& options,
                            std::ostream& geometry, std::ostream& conditions,
                            const Feedback& feedback = {});

/// The materials of the triangles, from a Selafin file's FRIC_ID at each vertex. Empty unless those
/// are whole numbers.
[[nodiscard]] std::vector<int> materialsFromNodes(const Tin& tin, std::span<const double> ids);

/// The liquid boundaries in TELEMAC's boundary conditions for this mesh, each with the mesh on its
/// left. Throws Error, with the number of the line, if they do not belong to it.
[[nodiscard]] std::vector<NodeString> readLiquidBoundaries(std::istream& conditions,
                                                           const Tin& tin);

} // namespace tinsmith
