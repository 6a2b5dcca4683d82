#include "formats/two_dm/cards.h"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "formats/streams.h"
#include "formats/text/fields.h"
#include "formats/text/lines.h"
#include "formats/text/numbers.h"
#include "formats/two_dm/label_cards.h"

namespace tinsmith::formats {
namespace {

/// The number of nodes, or 0 if the card is no triangle or quadrilateral.
std::size_t nodesOfElement(std::string_view card)
{
    constexpr std::array<std::string_view, 5> faces{"e3t", "e4q", "e6t", "e8q", "e9q"};
    return std::ranges::find(faces, card) != faces.end() ? static_cast<std::size_t>(card[1] - '0')
                                                         : 0;
}

/// What follows the card's name shows the separator, so that other commas can be decimal marks.
void splitCard(std::string_view line, Fields& fields)
{
    line = trimmed(line.substr(0, line.find_first_of("#!")));
    const std::size_t nameEnd = std::min(line.find_first_of(" \t,;"), line.size());
    const std::string_view rest = trimmed(line.substr(nameEnd));
    split(line, rest.starts_with(',') || rest.starts_with(';') ? rest.front() : blanks, fields);
    fields.resize(filledWidth(fields));
    for (std::string_view& field : fields) {
        if (field.ends_with(','))
            field.remove_suffix(1);
    }
}

class CardReader {
  public:
    void add(std::string_view text, std::size_t line)
    {
        text_ = text;
        line_ = line;
        splitCard(text, fields_);
        const std::string card = fields_.empty() ? std::string() : lowerCase(fields_.front());
        if (card == "nd")
            addNode();
        else if (const std::size_t nodes = nodesOfElement(card))
            addElement(nodes);
        else if (card == "ns")
            addStringCard(afterName(), line, cards_.strings);
        else if (card == "mat")
            addMaterialCard(afterName(), cards_.materialNames);
        else if (card == "e2l" || card == "e3l")
            ++cards_.lineElements;
        else if (card == "mesh2d" && !cards_.nodes.empty() && !cards_.elements.empty())
            throw Error(message(
                "Line %1 starts a second mesh. Save each mesh in a file of its own.", line));
        else if (hasNoGap(card))
            throw Error(message("Line %1 reads \"%2\". Put a space between the card's name and its "
                                "first number.",
                                line, excerpt(trimmed(text))));
    }

    [[nodiscard]] MeshCards take() { return std::move(cards_); }

  private:
    /// Columns of a fixed width run together once the ids fill them.
    static bool hasNoGap(std::string_view card)
    {
        const std::string_view name = card.substr(0, card.find_last_not_of("0123456789") + 1);
        return name == "nd" || nodesOfElement(name) > 0;
    }

    /// As it is in the file: a name may hold what would part fields or start a comment.
    [[nodiscard]] std::string_view afterName() const
    {
        const std::string_view card = trimmed(text_);
        return card.substr(std::min(card.find_first_of(" \t,;"), card.size()));
    }

    [[nodiscard]] std::optional<std::uint64_t> idAt(std::size_t field) const
    {
        const auto id = field < fields_.size() ? parseUngrouped(fields_[field]) : std::nullopt;
        if (id && *id >= 0 && *id < 0x1p53 && *id == std::floor(*id))
            return static_cast<std::uint64_t>(*id);
        return std::nullopt;
    }

    [[nodiscard]] std::optional<double> coordinateAt(std::size_t field)
    {
        if (field >= fields_.size())
            return std::nullopt;
        const std::string_view text = fields_[field];
        const bool hasComma = text.find(',') != std::string_view::npos;
        constexpr std::size_t nodesToLearnFrom = 100;
        if (hasComma || cards_.nodes.size() < nodesToLearnFrom)
            numbers_.learn(text);
        if (hasComma)
            numbers_.presumeDecimalComma();
        const auto value = numbers_.read(text, line_);
        return value ? value : parseUngrouped(text);
    }

    void addNode()
    {
        const auto id = idAt(1);
        const auto x = coordinateAt(2);
        const auto y = coordinateAt(3);
        const auto z = coordinateAt(4);
        if (!id || !x || !y || !z)
            throw Error(message("Line %1 reads \"%2\". A node needs a whole number as its id, and "
                                "then x, y and a height.",
                                line_, excerpt(trimmed(text_))));
        cards_.nodes.push_back({*id, {*x, *y, *z}, line_});
    }

    void addElement(std::size_t nodes)
    {
        ElementCard element{cards_.elementNodes.size(), nodes, NAN, line_};
        for (std::size_t field = 2; field < 2 + nodes; ++field) {
            const auto id = idAt(field);
            if (!id)
                throw Error(message("Line %1 reads \"%2\". This element needs its own id and then "
                                    "those of %3 nodes, all whole numbers.",
                                    line_, excerpt(trimmed(text_)), nodes));
            cards_.elementNodes.push_back(*id);
        }
        if (nodes + 2 < fields_.size())
            element.material = wholeNumberIn(fields_[nodes + 2]).value_or(defaultMaterial);
        if (const std::size_t afterMaterial = nodes + 3; afterMaterial < fields_.size())
            element.height = parseUngrouped(fields_[afterMaterial]).value_or(NAN);
        cards_.elements.push_back(element);
    }

    MeshCards cards_;
    NumberReader numbers_;
    std::string_view text_;
    std::size_t line_ = 0;
    Fields fields_;
};

} // namespace

MeshCards readMeshCards(std::istream& in, const Feedback& feedback)
{
    LineReader lines(in, feedback);
    CardReader cards;
    while (const auto line = lines.next())
        cards.add(*line, lines.number());
    return cards.take();
}

} // namespace tinsmith::formats

bool tinsmith::is2dm(std::istream& in)
{
    std::istringstream start(formats::readAt(in, 0, 4096));
    formats::LineReader lines(start, {});
    while (const auto line = lines.next()) {
        if (formats::lowerCase(formats::trimmed(*line)).starts_with("mesh2d"))
            return true;
        if (!formats::trimmed(*line).empty() && !formats::commentIn(*line))
            break;
    }
    return false;
}
