// The cards of a 2DM file that describe its mesh, after Aquaveo's "2D Mesh Files *.2dm".
#pragma once

#include <cstdint>
#include <iosfwd>
#include <vector>

#include "tinsmith/mesh_formats.h"

namespace tinsmith::formats {

struct NodeCard {
    std::uint64_t id = 0;
    /// Not finite where the file says so.
    Point3 position;
    std::size_t line = 0;
};

struct ElementCard {
    /// Its part of MeshCards::elementNodes: 3, 4, 6, 8 or 9 ids in order around the element,
    /// corners and mid-side nodes in turn, and a ninth at the centre.
    std::size_t first = 0;
    std::size_t count = 0;
    /// The number after the material, or NaN.
    double height = 0;
    std::size_t line = 0;
    int material = defaultMaterial;
};

/// A node string, from all of its cards.
struct StringCard {
    std::vector<std::uint64_t> nodes = {};
    std::string name = {};
    /// The first.
    std::size_t line = 0;
    bool hasEnded = false;
    bool isMalformed = false;
};

/// In the file's order.
struct MeshCards {
    std::vector<NodeCard> nodes;
    std::vector<ElementCard> elements;
    std::vector<std::uint64_t> elementNodes;
    std::size_t lineElements = 0;
    std::vector<StringCard> strings;
    std::map<int, std::string> materialNames;
};

/// Throws Cancelled, or Error for a node or an element that cannot be read.
[[nodiscard]] MeshCards readMeshCards(std::istream& in, const Feedback& feedback);

/// Throws Error if they make no surface.
[[nodiscard]] MeshFile meshOfCards(MeshCards cards);

} // namespace tinsmith::formats
