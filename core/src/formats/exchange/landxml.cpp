// LandXML 1.2 surfaces.
#include "formats/record_writer.h"
#include "tinsmith/exchange.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith {
namespace {

using formats::appendAll;
using formats::RecordWriter;

/// With a space before it. XML has no way to write most control characters.
std::string attribute(std::string_view name, std::string_view value)
{
    std::string text;
    appendAll(text, " ", name, "=\"");
    for (const char letter : value) {
        if (std::string_view("&<>\"").find(letter) != std::string_view::npos)
            appendAll(text, "&#", int{letter}, ";");
        else
            text += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    }
    return text + '"';
}

/// The schema demands the units of temperature and pressure too.
std::string_view unitsElement(LengthUnit unit)
{
    switch (unit) {
    case LengthUnit::Foot:
        return R"(<Imperial linearUnit="foot" areaUnit="squareFoot" volumeUnit="cubicYard" )"
               R"(temperatureUnit="fahrenheit" pressureUnit="inchHG"/>)";
    case LengthUnit::UsSurveyFoot:
        return R"(<Imperial linearUnit="USSurveyFoot" areaUnit="squareFoot" )"
               R"(volumeUnit="cubicYard" temperatureUnit="fahrenheit" pressureUnit="inchHG"/>)";
    default:
        return R"(<Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" )"
               R"(temperatureUnit="celsius" pressureUnit="milliBars"/>)";
    }
}

void appendLandXmlHead(std::string& text, const Tin& tin, const Caption& caption)
{
    appendAll(text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<LandXML",
              attribute("xmlns", "http://www.landxml.org/schema/LandXML-1.2"),
              attribute("version", "1.2"), attribute("date", caption.date),
              attribute("time", caption.time), ">\n  <Units>\n    ", unitsElement(caption.unit),
              "\n  </Units>\n");
    if (caption.epsg != 0 || !caption.crsWkt.empty()) {
        appendAll(text, "  <CoordinateSystem", attribute("desc", caption.crsName),
                  caption.epsg != 0 ? attribute("epsgCode", std::to_string(caption.epsg)) : "",
                  attribute("ogcWktCode", caption.crsWkt), "/>\n");
    }
    const Span span = spanOf(tin);
    appendAll(text, "  <Application name=\"Tinsmith\"/>\n  <Surfaces>\n    <Surface",
              attribute("name", caption.name), ">\n      <Definition surfType=\"TIN\" elevMin=\"",
              span.low.z, "\" elevMax=\"", span.high.z, "\">\n");
}

} // namespace

void writeLandXml(const Tin& tin, const Caption& caption, std::ostream& out,
                  const Feedback& feedback)
{
    RecordWriter writer(out, tin.vertices.size() + tin.triangles.size(), feedback);
    std::string& text = writer.bytes();
    appendLandXmlHead(text, tin, caption);
    text += "        <Pnts>\n";
    std::size_t id = 0;
    for (const Point3& p : tin.vertices) {
        appendAll(text, "          <P id=\"", ++id, "\">", p.y, " ", p.x, " ", p.z, "</P>\n");
        writer.endRecord();
    }
    text += "        </Pnts>\n        <Faces>\n";
    for (const auto& [a, b, c] : tin.triangles) {
        appendAll(text, "          <F>", a + 1ULL, " ", b + 1ULL, " ", c + 1ULL, "</F>\n");
        writer.endRecord();
    }
    text += "        </Faces>\n      </Definition>\n    </Surface>\n  </Surfaces>\n</LandXML>\n";
    writer.flush();
}

} // namespace tinsmith
