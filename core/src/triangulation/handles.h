// Typed indices into a Triangulation, and the flags that its parts carry.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace tinsmith {

enum class Vertex : std::int32_t { None = -1 };
enum class Face : std::int32_t { None = -1 };
/// Side i of a face, directed from corner i to corner i + 1, so the face is on its left.
enum class Edge : std::int32_t { None = -1 };

template <class Handle>
requires std::is_enum_v<Handle>
constexpr std::size_t index(Handle handle) { return static_cast<std::size_t>(handle); }

/// False for None, and for the far side of a seam.
constexpr bool exists(Edge e) { return static_cast<std::int32_t>(e) >= 0; }
constexpr Edge edgeOf(Face f, std::size_t side) { return static_cast<Edge>(4 * index(f) + side); }
constexpr Face faceOf(Edge e) { return static_cast<Face>(index(e) >> 2U); }
constexpr std::size_t sideOf(Edge e) { return index(e) & 3U; }
constexpr Edge next(Edge e) { return edgeOf(faceOf(e), (0b00'10'01U >> (2 * sideOf(e))) & 3U); }
constexpr Edge previous(Edge e) { return edgeOf(faceOf(e), (0b01'00'10U >> (2 * sideOf(e))) & 3U); }
constexpr std::array<Edge, 3> edgesOf(Face f) { return {edgeOf(f, 0), edgeOf(f, 1), edgeOf(f, 2)}; }

/// The handles below a bound that the mesh says are live, for a range-based for.
template <class Mesh, class Handle> class LiveHandles {
  public:
    LiveHandles(const Mesh& mesh, std::size_t slots) : mesh_(&mesh), slots_(slots) { skipDead(); }

    [[nodiscard]] LiveHandles begin() const { return *this; }
    [[nodiscard]] std::nullptr_t end() const { return nullptr; }
    bool operator==(std::nullptr_t) const { return slot_ == slots_; }
    Handle operator*() const { return static_cast<Handle>(slot_); }
    void operator++()
    {
        ++slot_;
        skipDead();
    }

  private:
    void skipDead()
    {
        while (slot_ < slots_ && !mesh_->isLive(**this))
            ++slot_;
    }

    const Mesh* mesh_;
    std::size_t slots_;
    std::size_t slot_ = 0;
};

/// Why an edge must stay. The reasons combine; an edge with none is free.
using Constraints = std::uint8_t;
namespace constraint {
inline constexpr Constraints none = 0;
/// Bounds the data's area.
inline constexpr Constraints outline = 1;
/// Bounds the user's boundary or extent.
inline constexpr Constraints clip = 2;
/// A breakline that follows the samples.
inline constexpr Constraints draped = 4;
/// A breakline with its own heights, which no sample may split.
inline constexpr Constraints breakline = 8;
/// Bounds the ground where the samples are close enough together.
inline constexpr Constraints gap = 32;
/// Borders a part of the mesh that another thread holds.
inline constexpr Constraints seam = 16;
/// An edge of a TIN's ground that the mesh must have to fit it. Its ends stay free.
inline constexpr Constraints crease = 64;
/// An edge of a quadratic's optimal lattice.
inline constexpr Constraints lattice = 128;
} // namespace constraint

/// Whether an edge with these constraints holds its vertices in place.
constexpr bool pins(Constraints constraints) { return (constraints & ~constraint::crease) != 0; }

/// What may happen to a vertex, from most freedom to least.
enum class Hold : std::uint8_t {
    /// May move or go. On the outline, that is along a straight stretch.
    Free,
    /// Keeps its place, but its height may be fitted.
    Pinned,
    /// Never changes. Several fans of faces may meet here, so its star may be incomplete.
    Fixed,
};

} // namespace tinsmith
