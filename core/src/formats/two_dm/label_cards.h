// The cards of a 2DM file that name things: NS and MAT.
#pragma once

#include <string_view>

#include "formats/two_dm/cards.h"

namespace tinsmith::formats {

// Both take what follows the card's name. No such card is ever a reason to refuse a surface.

/// Goes on with the last string unless that has ended.
void addStringCard(std::string_view rest, std::size_t line, std::vector<StringCard>& strings);

void addMaterialCard(std::string_view rest, std::map<int, std::string>& names);

} // namespace tinsmith::formats
