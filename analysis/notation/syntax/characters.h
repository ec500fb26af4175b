#pragma once

#include <functional>
#include <optional>

#include "notation/syntax/syntax.h"

namespace gls {

using CharacterLookup = std::function<std::optional<CharacterSet>(std::string_view name)>;
/// The characters of a node that matches exactly one; `lookup` gives those of a name. Where case is ignored, a set
/// gets the other cases of its letters, unless its node has in `max` the index of another set to use.
std::optional<CharacterSet> single_character_of(const Item& item, NodeId id, const CharacterLookup& lookup,
                                                bool ignores_case = false);

}  // namespace gls
