#pragma once

#include <map>

#include "notation/informal/line_looks.h"
#include "text/unicode.h"

namespace gls::informal {

/// The line that is being sifted, what stands around it, and the habits of its file.
struct LineContext {
  /// Both must outlive the context.
  LineContext(std::string_view whole_text, const Dialect& file_dialect);

  std::string_view text;
  const Dialect& dialect;
  const std::vector<TextLine> lines;
  LineJudge judge;

  int margin = INT32_MAX;
  bool has_terminators = false;
  /// Most bodies begin on the line below their head.
  bool bodies_hang = false;
  /// Nearly every such head has an empty line above it.
  bool rules_stand_apart = false;
  std::map<std::string_view, int> heads_by_sign;

  const TextLine* line = nullptr;
  std::string_view words;
  /// The first and the last line of the item above.
  const TextLine* rule = nullptr;
  const TextLine* last = nullptr;
  bool seen_rule = false;

  bool has_own_arrow(const TextLine& other) const { return other.head && other.head->sign.in(text) == dialect.arrow; }
  /// A sign that several heads have is no slip.
  bool is_habit(std::string_view sign) const { return heads_by_sign.at(sign) >= 3; }
  const TextLine* next() const { return line == &lines.back() ? nullptr : line + 1; }

  // Of the line and the item above.
  bool follows_directly() const { return rule != nullptr && last + 1 == line && !line->after_blank; }
  bool is_deeper() const { return rule != nullptr && line->indentation > rule->indentation; }
  char32_t last_sign() const { return widen(text[last->range.end - 1]); }
  bool has_no_body_yet() const { return rule != nullptr && rule->head && last->range.end <= rule->head->sign.end; }
  bool is_closed() const { return has_terminators && (last_sign() == ';' || last_sign() == '.'); }
  /// The rule above cannot end where it does.
  bool wants_more() const { return rule != nullptr && (last_sign() == '|' || (has_terminators && !is_closed())); }
};

/// Whether the line, which has a head, begins a rule, and is no label, heading or part of the rule above.
bool begins_rule(LineContext& context);

}  // namespace gls::informal
