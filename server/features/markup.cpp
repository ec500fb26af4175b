#include "features/markup.h"

#include "present/escaping.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

std::string Markup::code(std::string_view text, bool in_table) const {
  return markdown_ ? markdown_code(text, in_table) : std::string(text);
}

std::string Markup::bold(std::string_view text) const {
  return markdown_ ? formatted("**{}**", text) : std::string(text);
}

std::string Markup::tokens(const Grammar& grammar, const TokenSet& set, bool nullable, const TokenSet& marked,
                           bool in_table) const {
  const std::size_t limit = in_table ? 8 : 24;
  const ShownTokens clashing = show_tokens(grammar, set & marked, limit);
  const ShownTokens others = show_tokens(grammar, set - marked, limit - clashing.texts.size());
  std::vector<std::string> texts;
  for (const std::string& text : clashing.texts) texts.push_back(bold(code(abbreviated(text), in_table)) + " ⚠");
  for (const std::string& text : others.texts) texts.push_back(code(abbreviated(text), in_table));
  if (nullable) texts.emplace_back("ε");
  const std::size_t omitted = clashing.omitted + others.omitted;
  return texts.empty() ? "nothing" : join(texts, ", ") + (omitted > 0 ? formatted(" … and {} more", omitted) : "");
}

std::string Markup::message(std::string_view text) const {
  return markdown_ ? markdown_message(text) : plain_message(text);
}

void Markup::paragraph(std::string_view text) {
  text_.append(text_.empty() ? "" : markdown_ ? "\n\n" : "\n").append(text);
}

void Markup::line(std::string_view text) {
  // After a backtick in a code span, the renderer of VS Code loses the emphasis in the rest of the paragraph.
  if (includes(text_, "``")) return paragraph(text);
  text_.append(markdown_ ? "  \n" : "\n").append(text);
}

void Markup::table(std::string_view left, std::string_view right,
                   const std::vector<std::pair<std::string, std::string>>& rows) {
  std::string text = markdown_ ? formatted("| {} | {} |\n|:--|:--|", left, right) : formatted("{}:", right);
  for (const auto& [first, second] : rows)
    text += markdown_ ? formatted("\n| {} | {} |", first, second) : formatted("\n  {}  ⇐  {}", first, second);
  paragraph(text);
}

}  // namespace gls
