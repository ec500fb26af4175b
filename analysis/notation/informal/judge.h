#pragma once

#include <memory>
#include <vector>

#include "notation/syntax/syntax.h"

namespace gls::informal {

struct PlacedItem {
  std::uint32_t offset = 0;
  std::shared_ptr<const Item> item;
};
using Reading = std::vector<PlacedItem>;

/// How unlikely it is that an author meant these rules, in the units of weights.h. `bare_sign` is what an unquoted sign
/// costs as a terminal in this file, and `terminator` is the sign that is read as ending rules, or 0.
int judge_reading(const Reading& reading, int bare_sign, char terminator);

}  // namespace gls::informal
