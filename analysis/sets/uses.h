#pragma once

#include "grammar/grammar.h"

namespace gls {

/// A place in the body of a rule or helper.
struct Use {
  SymbolId user = no_symbol;
  std::uint32_t production = 0;
  /// In Definition::symbols.
  std::uint32_t position = 0;
};

/// Where each symbol is used, in the order of the text: so a search along them does not depend on ids.
class Uses {
 public:
  explicit Uses(const Grammar& grammar);
  std::span<const Use> of(SymbolId symbol) const {
    return std::span(uses_).subspan(starts_[symbol], starts_[symbol + 1] - starts_[symbol]);
  }
  /// Every rule and helper, in that order.
  const std::vector<SymbolId>& defined() const { return defined_; }

 private:
  std::vector<SymbolId> defined_;
  std::vector<std::uint32_t> starts_;
  std::vector<Use> uses_;
};

/// The symbols before a use in its production, and those after it.
Symbols symbols_before(const Grammar& grammar, Use use);
Symbols symbols_after(const Grammar& grammar, Use use);
Place place_of(const Grammar& grammar, Use use);

}  // namespace gls
