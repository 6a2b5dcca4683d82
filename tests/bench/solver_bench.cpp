// Meshes a whole grid of square cells to a minimum angle and a vertical tolerance, with solvermesh
// and with CGAL's Mesh_2, and with compact for its time. All run on one thread.
//
//   solver_bench CASE TOLERANCE ANGLE
#include <ctime>
#include <iostream>
#include <numbers>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesh_vertex_base_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "case_file.h"
#include "samples/bilinear.h"
#include "samples/sample_set.h"
#include "tinsmith/compact.h"
#include "tinsmith/solver_mesh.h"

namespace {

using MesherKernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using PeerMesh = CGAL::Constrained_Delaunay_triangulation_2<
    MesherKernel,
    CGAL::Triangulation_data_structure_2<CGAL::Delaunay_mesh_vertex_base_2<MesherKernel>,
                                         CGAL::Delaunay_mesh_face_base_2<MesherKernel>>>;
using AngleCriteria = CGAL::Delaunay_mesh_size_criteria_2<PeerMesh>;

/// A face that misses a sample counts as too large. Its vertices are on the bilinear ground, and
/// Tinsmith's own scan measures it.
// NOLINTBEGIN(readability-identifier-naming): CGAL chooses these names.
struct BothBounds {
    using Face_handle = PeerMesh::Face_handle;
    using Quality = AngleCriteria::Quality;
    using Is_bad = BothBounds;

    [[nodiscard]] Is_bad is_bad_object() const { return *this; }

    CGAL::Mesh_2::Face_badness operator()(const Quality& quality) const
    {
        return angles.is_bad_object()(quality);
    }

    CGAL::Mesh_2::Face_badness operator()(const Face_handle& face, Quality& quality) const
    {
        angles.is_bad_object()(face, quality);
        tinsmith::Triangle t;
        for (int i = 0; i < 3; ++i) {
            const tinsmith::Point2 p{face->vertex(i)->point().x(), face->vertex(i)->point().y()};
            t[i] = tinsmith::withHeight(p, tinsmith::bilinear(*samples->grid(), p, 0));
        }
        quality.second = samples->worst(t, tolerance).error / tolerance;
        return (*this)(quality);
    }

    AngleCriteria angles;
    const tinsmith::SampleSet* samples;
    double tolerance;
};
// NOLINTEND(readability-identifier-naming)

std::size_t trianglesOfPeer(const tinsmith::SampleSet& samples, double tolerance, double angle)
{
    PeerMesh mesh;
    const auto corners = tinsmith::cornersOf(samples.summary().bounds);
    for (std::size_t i = 0; i < 4; ++i)
        mesh.insert_constraint(
            MesherKernel::Point_2(corners[i].x, corners[i].y),
            MesherKernel::Point_2(corners[(i + 1) % 4].x, corners[(i + 1) % 4].y));
    const double squaredSine = tinsmith::square(std::sin(angle * std::numbers::pi / 180));
    CGAL::refine_Delaunay_mesh_2(mesh, BothBounds{AngleCriteria(squaredSine), &samples, tolerance});
    return mesh.number_of_faces();
}

/// The least CPU time of three runs.
void printRun(const char* name, const std::function<std::size_t()>& mesh)
{
    std::size_t triangles = 0;
    double least = tinsmith::infinity;
    for (int run = 0; run < 3; ++run) {
        const std::clock_t start = std::clock();
        triangles = mesh();
        least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    std::cout << '"' << name << "\": [" << triangles << ", " << least << ']';
}

} // namespace

int main(int count, char** words)
{
    if (count != 4)
        return 1;
    const tinsmith::Samples samples(tinsmith::bench::CaseFile(words[1]).grid());
    const double angle = std::stod(words[3]);
    tinsmith::Options options;
    options.tolerance = std::stod(words[2]);
    options.threads = 1;
    std::cout << '{';
    printRun("solvermesh", [&] {
        return solverMesh(samples, {}, options, {.minAngle = angle}).result.tin.triangles.size();
    });
    std::cout << ", ";
    printRun("compact", [&] { return compact(samples, {}, options).tin.triangles.size(); });
    std::cout << ", ";
    printRun("cgal", [&] { return trianglesOfPeer(samples.set(), *options.tolerance, angle); });
    std::cout << "}\n";
}
