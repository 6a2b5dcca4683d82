#include "formats/exchange/models.h"

#include <limits>

#include "formats/record_writer.h"
#include "formats/streams.h"
#include "tinsmith/message.h"

namespace tinsmith::formats {

std::string originNote(const Caption& caption)
{
    std::string text;
    appendAll(text, "Tinsmith origin ", caption.origin.x, " ", caption.origin.y, " 0");
    if (caption.epsg != 0)
        appendAll(text, " EPSG:", caption.epsg);
    return text;
}

void appendFloats(std::string& bytes, const Point3& p)
{
    for (const double value : {p.x, p.y, p.z})
        appendLittleEndian(bytes, static_cast<float>(value));
}

void appendCount(std::string& bytes, std::uint64_t count)
{
    if (count > std::numeric_limits<std::uint32_t>::max())
        throw Error(message("The mesh is too large for this format. Choose OBJ or PLY, or make a "
                            "smaller mesh."));
    appendLittleEndian(bytes, static_cast<std::uint32_t>(count));
}

} // namespace tinsmith::formats
