// Which bottom-up parsers a grammar has, without the help of precedence.
#pragma once

#include <array>
#include <atomic>

#include "document/analysis.h"

namespace gls {

/// Each takes in those before it.
enum class LrClass : std::uint8_t { lr0, slr1, lalr1, lr1 };

struct LrClasses {
  /// Nothing if it is unknown.
  std::optional<bool> has(LrClass each) const { return known[static_cast<std::size_t>(each)]; }
  /// An LR(1) grammar is so, if it is all there.
  bool is_unambiguous() const { return has(LrClass::lr1) == true && gap.empty(); }

  std::array<std::optional<bool>, 4> known;
  /// It is not LALR(1), but its declarations of precedence settle every conflict.
  bool settled_by_precedence = false;
  /// Why some of its terminals may stand for rules that overlap; or empty.
  std::string_view gap;
};

inline constexpr std::array<std::string_view, 4> lr_class_names{"LR(0)", "SLR(1)", "LALR(1)", "LR(1)"};

/// Within a budget. Nothing is known of a grammar that has a syntax error or no sentence. Throws Cancelled.
LrClasses find_lr_classes(const Analysis& analysis, const std::atomic<bool>* cancelled);
/// In a sentence or two.
std::string describe_lr_classes(const Analysis& analysis, const LrClasses& classes);

}  // namespace gls
