// TELEMAC's geometry and boundary conditions. The first is a Fortran file: big-endian records, each
// between two copies of its length.
#include <climits>
#include <functional>

#include "formats/names.h"
#include "formats/record_writer.h"
#include "formats/solvers/liquid_boundaries.h"
#include "formats/streams.h"
#include "tinsmith/mesh_quality.h"

namespace tinsmith {
namespace {

using namespace formats;

class FortranWriter {
  public:
    FortranWriter(std::ostream& out, std::size_t values, const Feedback& feedback)
        : writer_(out, values, feedback)
    {
    }

    template <class Value> void record(const std::vector<Value>& values)
    {
        const std::size_t length = values.size() * sizeof(Value);
        if (length > INT_MAX)
            throw Error(message("The mesh is too large for this format. Choose OBJ or PLY, or make "
                                "a smaller mesh."));
        put(static_cast<std::int32_t>(length));
        for (const Value value : values) {
            put(value);
            writer_.endRecord();
        }
        put(static_cast<std::int32_t>(length));
    }

    /// Two fields, each padded with spaces.
    void text(std::string first, std::size_t firstWidth, std::string second,
              std::size_t secondWidth)
    {
        first.resize(firstWidth, ' ');
        second.resize(secondWidth, ' ');
        first += second;
        record(std::vector<char>(first.begin(), first.end()));
    }

    void flush() { writer_.flush(); }

  private:
    template <class Value> void put(Value value)
    {
        std::string& bytes = writer_.bytes();
        appendLittleEndian(bytes, value);
        std::reverse(bytes.end() - sizeof(Value), bytes.end());
    }

    RecordWriter writer_;
};

struct NodeVariable {
    std::string name;
    std::string unit;
    std::vector<double> values;
};

/// For each vertex, the value of the triangle around it that comes first in that order.
template <class Value, class Order>
std::vector<double> atNodes(const Tin& tin, const std::vector<Value>& values, Order order)
{
    std::vector<double> nodes(tin.vertices.size(), NAN);
    for (std::size_t t = 0; t < values.size(); ++t) {
        for (const std::uint32_t v : tin.triangles[t])
            if (std::isnan(nodes[v]) || order(values[t], nodes[v]))
                nodes[v] = values[t];
    }
    return nodes;
}

std::vector<double> columnOf(const Tin& tin, double Point3::*axis)
{
    std::vector<double> column(tin.vertices.size());
    std::ranges::transform(tin.vertices, column.begin(), axis);
    return column;
}

std::vector<NodeVariable> variablesOf(const Tin& tin, const MeshLabels& labels,
                                      const SelafinOptions& options, SelafinRemarks& remarks)
{
    std::vector<NodeVariable> variables{{"BOTTOM", options.heightUnit, columnOf(tin, &Point3::z)}};
    if (labels.materials.empty())
        return variables;
    variables.push_back({"FRIC_ID", "", atNodes(tin, labels.materials, std::greater())});
    const std::vector<int> kept = materialsFromNodes(tin, variables.back().values);
    std::size_t lost = 0;
    for (std::size_t t = 0; t < kept.size(); ++t)
        lost += kept[t] != labels.materials[t] ? 1 : 0;
    if (lost > 0)
        remarks.notes.push_back(
            message("TELEMAC has materials at the nodes, and a node on a border takes the higher "
                    "number. Triangles that are left with no node of their own material: %1.",
                    lost));
    const MeshQuality quality = meshQualityOf(tin, options.units);
    variables.push_back(
        {"SMALLEST ANGLE", "DEG", atNodes(tin, quality.smallestAngle, std::less())});
    variables.push_back({"SHORTEST EDGE", "", atNodes(tin, quality.shortestEdge, std::less())});
    variables.push_back({"AREA RATIO", "", atNodes(tin, quality.areaRatio, std::greater())});
    return variables;
}

void writeGeometry(const Boundary& boundary, const std::vector<NodeVariable>& variables,
                   std::ostream& out, const Feedback& feedback)
{
    using Integers = std::vector<std::uint32_t>;
    const Tin& tin = boundary.tin;
    const auto countOf = [](const auto& things) {
        return static_cast<std::uint32_t>(things.size());
    };
    constexpr std::size_t header = 512;
    FortranWriter file(
        out, header + 3 * tin.triangles.size() + (3 + variables.size()) * tin.vertices.size(),
        feedback);
    file.text("Tinsmith", 72, "SERAFIND", 8);
    file.record(Integers{countOf(variables), 0});
    for (const NodeVariable& variable : variables)
        file.text(variable.name, 16, variable.unit, 16);
    // No origin to add, no layers, no partition and no date.
    file.record(Integers{1, 0, 0, 0, 0, 0, 0, 0, 0, 0});
    file.record(Integers{countOf(tin.triangles), countOf(tin.vertices), 3, 1});

    Integers corners;
    for (const auto& [a, b, c] : tin.triangles)
        corners.insert(corners.end(), {a + 1, b + 1, c + 1});
    file.record(corners);
    Integers ranks(tin.vertices.size());
    std::uint32_t rank = 0;
    for (const BoundaryNode& node : boundary.nodes)
        ranks[node.vertex] = ++rank;
    file.record(ranks);
    file.record(columnOf(tin, &Point3::x));
    file.record(columnOf(tin, &Point3::y));
    // The one time.
    file.record(std::vector{0.0});
    for (const NodeVariable& variable : variables)
        file.record(variable.values);
    file.flush();
}

/// TELEMAC takes every line for a node, and reads no further than its thirteenth number.
void writeConditions(const Boundary& boundary, std::ostream& out)
{
    const Feedback none;
    RecordWriter writer(out, boundary.nodes.size(), none);
    std::size_t rank = 0;
    for (const auto& [vertex, flow, name] : boundary.nodes) {
        const FlowCodes& codes = flowCodes.at(static_cast<std::size_t>(flow));
        appendAll(writer.bytes(), codes.depth, " ", codes.velocity, " ", codes.velocity,
                  " 0.0 0.0 0.0 0.0 ", codes.tracer, " 0.0 0.0 0.0 ", vertex + 1ULL, " ", ++rank,
                  name.empty() ? "" : " # ", onOneLine(name), "\n");
        writer.endRecord();
    }
    writer.flush();
}

} // namespace

SelafinRemarks writeSelafin(const Tin& tin, const MeshLabels& labels, const SelafinOptions& options,
                            std::ostream& geometry, std::ostream& conditions,
                            const Feedback& feedback)
{
    SelafinRemarks remarks;
    const Boundary boundary = boundaryOf(tin, labels.strings, remarks);
    writeGeometry(boundary, variablesOf(boundary.tin, labels, options, remarks), geometry,
                  feedback);
    writeConditions(boundary, conditions);
    return remarks;
}

} // namespace tinsmith
