// The moves that a file's precedence forbids to the Earley parser, so that it finds only the trees of the real tool.
// A choice that precedence does not settle stays open, and shows as an ambiguity.
#pragma once

#include <memory>

#include "sets/sets.h"
#include "support/budget.h"

namespace gls {

class Referee {
 public:
  /// All that the referee needs to know of what surrounds an item. The start symbol's is 0.
  using Context = std::uint32_t;
  struct Item {
    Context context = 0;
    SymbolId rule = no_symbol;
    std::uint32_t production = 0;
    /// Into the definition's symbols.
    std::uint32_t position = 0;
  };

  Referee() = default;
  Referee(const Referee&) = delete;
  Referee& operator=(const Referee&) = delete;
  virtual ~Referee() = default;

  virtual bool may_begin(const Item& item) const = 0;
  /// The context in which the rule at the item's position begins.
  virtual Context context_within(const Item& item) const = 0;
  /// The item's context once it has passed the symbol at its position; nothing if it may not.
  virtual std::optional<Context> context_after(const Item& item) const = 0;
  virtual bool may_end(const Item& item, SymbolId next_token) const = 0;
  /// Whether the tool's parser, too, rejects a sentence to which the referee leaves no tree.
  virtual bool is_final() const = 0;
};

/// Null if the file gives no precedence, or is too large to work out what it settles. Throws Cancelled.
std::unique_ptr<Referee> make_referee(const Grammar& grammar, const Sets& sets, const Budget& budget);

}  // namespace gls
