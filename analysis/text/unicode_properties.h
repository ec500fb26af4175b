#pragma once

#include <optional>
#include <string_view>

#include "text/character_set.h"

namespace gls {

/// The characters of a general category, script, block or binary property, as in `Lu`, `Script=Greek`, `InCyrillic`
/// or `XID_Start`. Case, `_` and `-` do not matter.
std::optional<CharacterSet> unicode_property(std::string_view name);
/// The set with the other cases of its letters.
CharacterSet with_other_cases(const CharacterSet& set);

}  // namespace gls
