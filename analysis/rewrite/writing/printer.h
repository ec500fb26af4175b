#pragma once

#include <map>
#include <set>

#include "rewrite/draft.h"

namespace gls {

/// Writes terms as text. What stood together in the file keeps its spacing, and the printer notes the comments that
/// it has so copied, so that its caller can place the others.
class Printer {
 public:
  /// With `spaced`, symbols are kept apart even in compact writing.
  Printer(const Draft& draft, const std::map<SymbolId, std::string>& new_names, bool spaced)
      : draft_(draft), style_(draft.style()), new_names_(new_names), spaced_(spaced) {}

  std::string alternative(const Alternative& alternative);
  /// As it is used in a body.
  std::string name(SymbolId rule) const;
  /// The text of a range of an item, whose comments then count as written.
  std::string copy(const Item& item, ByteRange range);
  bool has_copied(const Item& item, ByteRange comment) const { return copied_.contains({&item, comment.begin}); }

  /// The text between two alternatives, if the second follows the first in the file.
  static std::optional<ByteRange> gap_between(Origin first, Origin second);

 private:
  std::string term(const Term& term);
  std::string choice(const Alternatives& alternatives);
  std::string bracketed(std::string_view open, const Alternatives& alternatives, std::string_view close);
  std::string operand(const Alternatives& body);
  std::string repeat(const Term& term);
  std::string space_between(const Term& left, const Term& right);

  const Draft& draft_;
  const Style& style_;
  const std::map<SymbolId, std::string>& new_names_;
  bool spaced_;
  std::set<std::pair<const Item*, std::uint32_t>> copied_;
};

}  // namespace gls
