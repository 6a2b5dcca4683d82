#include "domain/polygons.h"

#include <algorithm>
#include <memory>

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include "domain/rings.h"
#include "tinsmith/message.h"

namespace tinsmith {
namespace {

/// A GEOS context, and the few operations on polygons that we need of it.
class Geos {
  public:
    struct Destroy {
        GEOSContextHandle_t context;
        void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(context, geometry); }
    };
    using Geometry = std::unique_ptr<GEOSGeometry, Destroy>;

    Geos()
    {
        const auto remember = [](const char* text, void* self) {
            static_cast<Geos*>(self)->complaint_ = text;
        };
        GEOSContext_setErrorMessageHandler_r(context_, remember, this);
    }
    ~Geos() { GEOS_finish_r(context_); }
    Geos(const Geos&) = delete;
    Geos& operator=(const Geos&) = delete;

    /// A valid geometry for what the rings enclose an odd number of times.
    Geometry repaired(const Polygon& polygon)
    {
        std::vector<Geometry> rings;
        // GEOS 3.14 cannot repair a polygon whose first ring is all at one point.
        for (const Ring& ring : polygon.rings)
            if (ring.size() >= 3 && std::ranges::count(ring, ring.front()) < std::ssize(ring))
                rings.push_back(linearRing(ring));
        if (rings.empty())
            return own(GEOSGeom_createEmptyPolygon_r(context_));
        std::vector<GEOSGeometry*> raw = release(rings);
        const Geometry drawn = own(GEOSGeom_createPolygon_r(context_, raw[0], raw.data() + 1,
                                                            static_cast<unsigned>(raw.size() - 1)));
        return own(GEOSMakeValid_r(context_, drawn.get()));
    }

    /// Calls `visit` for each polygon in the geometry, passing over collapsed lines and points.
    void forEachPolygon(const GEOSGeometry* geometry,
                        const std::function<void(const GEOSGeometry*)>& visit)
    {
        const int type = GEOSGeomTypeId_r(context_, geometry);
        if (type == GEOS_POLYGON && GEOSisEmpty_r(context_, geometry) == 0)
            visit(geometry);
        else if (type == GEOS_MULTIPOLYGON || type == GEOS_GEOMETRYCOLLECTION)
            for (int i = 0; i < GEOSGetNumGeometries_r(context_, geometry); ++i)
                forEachPolygon(GEOSGetGeometryN_r(context_, geometry, i), visit);
    }

    Geometry united(std::span<const Polygon> polygons)
    {
        std::vector<Geometry> parts;
        for (const Polygon& polygon : polygons)
            forEachPolygon(repaired(polygon).get(), [&](const GEOSGeometry* part) {
                parts.push_back(own(GEOSGeom_clone_r(context_, part)));
            });
        std::vector<GEOSGeometry*> raw = release(parts);
        const Geometry all = own(GEOSGeom_createCollection_r(
            context_, GEOS_MULTIPOLYGON, raw.data(), static_cast<unsigned>(raw.size())));
        return own(GEOSUnaryUnion_r(context_, all.get()));
    }

    Geometry clipped(const Geometry& geometry, const Box& box)
    {
        const Geometry window =
            own(GEOSGeom_createRectangle_r(context_, box.xMin, box.yMin, box.xMax, box.yMax));
        return own(GEOSIntersection_r(context_, geometry.get(), window.get()));
    }

    bool areWithin(const Geometry& one, const Geometry& other, double distance)
    {
        const GEOSPreparedGeometry* indexed = GEOSPrepare_r(context_, one.get());
        const bool isNear =
            GEOSPreparedDistanceWithin_r(context_, indexed, other.get(), distance) != 0;
        GEOSPreparedGeom_destroy_r(context_, indexed);
        return isNear;
    }

    Geometry keptClearOf(const Geometry& one, const Geometry& other, double gap)
    {
        const Geometry wider = own(GEOSBufferWithStyle_r(
            context_, other.get(), gap, 1, GEOSBUF_CAP_SQUARE, GEOSBUF_JOIN_MITRE, 4));
        return own(GEOSDifference_r(context_, one.get(), wider.get()));
    }

    std::vector<Ring> ringsOf(const Geometry& geometry)
    {
        std::vector<Ring> rings;
        forEachPolygon(geometry.get(), [&](const GEOSGeometry* polygon) {
            rings.push_back(ringOf(GEOSGetExteriorRing_r(context_, polygon), true));
            for (int i = 0; i < GEOSGetNumInteriorRings_r(context_, polygon); ++i)
                rings.push_back(ringOf(GEOSGetInteriorRingN_r(context_, polygon, i), false));
        });
        return rings;
    }

  private:
    Geometry own(GEOSGeometry* geometry)
    {
        if (geometry == nullptr)
            throw Error(message(
                "A polygon is too broken to repair (%1). Correct its geometry, or remove it.",
                complaint_));
        return {geometry, {context_}};
    }

    static std::vector<GEOSGeometry*> release(std::vector<Geometry>& owned)
    {
        std::vector<GEOSGeometry*> raw(owned.size());
        std::ranges::transform(owned, raw.begin(),
                               [](Geometry& geometry) { return geometry.release(); });
        return raw;
    }

    Geometry linearRing(const Ring& ring)
    {
        const auto size = static_cast<unsigned>(ring.size());
        GEOSCoordSequence* points = GEOSCoordSeq_create_r(context_, size + 1, 2);
        for (unsigned i = 0; i <= size; ++i)
            GEOSCoordSeq_setXY_r(context_, points, i, ring[i % size].x, ring[i % size].y);
        return own(GEOSGeom_createLinearRing_r(context_, points));
    }

    Ring ringOf(const GEOSGeometry* line, bool counterClockwise)
    {
        const GEOSCoordSequence* points = GEOSGeom_getCoordSeq_r(context_, line);
        unsigned size = 0;
        GEOSCoordSeq_getSize_r(context_, points, &size);
        Ring ring(size);
        for (unsigned i = 0; i < size; ++i)
            GEOSCoordSeq_getXY_r(context_, points, i, &ring[i].x, &ring[i].y);
        if ((signedArea(ring) > 0) != counterClockwise)
            std::ranges::reverse(ring);
        return ring;
    }

    GEOSContextHandle_t context_ = GEOS_init_r();
    std::string complaint_;
};

} // namespace

std::vector<Ring> unite(std::span<const Polygon> polygons, const std::optional<Box>& window)
{
    Geos geos;
    const Geos::Geometry all = geos.united(polygons);
    return window ? geos.ringsOf(geos.clipped(all, *window)) : geos.ringsOf(all);
}

bool areWithin(const Polygon& one, const Polygon& other, double distance)
{
    Geos geos;
    return geos.areWithin(geos.repaired(one), geos.repaired(other), distance);
}

std::vector<Ring> keptClearOf(const Polygon& one, const Polygon& other, double gap)
{
    Geos geos;
    return geos.ringsOf(geos.keptClearOf(geos.united({&one, 1}), geos.united({&other, 1}), gap));
}

} // namespace tinsmith
