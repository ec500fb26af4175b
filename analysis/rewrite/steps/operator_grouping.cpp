// What levels can keep of the grouping that an operator table asks for, and how that is told.
#include "rewrite/steps/operator_levels.h"
#include "rewrite/steps/rewrites.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

bool OperatorTable::has_juxtaposition() const {
  return any_of(levels, [](const OperatorLevel& level) {
    return any_of(level.signs, [](const Alternative& sign) { return sign.terms.empty(); });
  });
}

bool OperatorTable::has_prefixes_above(std::size_t level) const {
  return any_of(std::span(levels).first(level), [](const auto& each) { return each.fixity == Fixity::prefix; });
}

bool OperatorTable::is_right_below_prefixes(std::size_t level) const {
  const bool last = level + 1 == levels.size() || (level + 2 == levels.size() && is(level + 1, Fixity::postfix));
  return last && is(level, Fixity::infix) && is(level - 1, Fixity::prefix) && !has_prefixes_above(level - 1);
}

bool OperatorTable::regroups() const {
  for (std::size_t level = 1; level < levels.size(); ++level) {
    if (has_prefixes_above(level) && !is(level, Fixity::postfix) && !is_right_below_prefixes(level)) return true;
  }
  return false;
}

bool share_a_token(const Draft& draft, SymbolId rule, const OperatorTable& table) {
  TokenSet seen;
  for (const OperatorLevel& level : table.levels) {
    TokenSet own;
    for (const Alternative& sign : level.fixity == Fixity::prefix ? Alternatives() : level.signs) {
      if (add_first(draft, sign.terms, 0, own)) own |= draft.analysis().sets().first(rule);
    }
    if (seen.intersects(own)) return true;
    seen |= own;
  }
  return false;
}

std::string describe_levels(const Draft& draft, SymbolId rule, const OperatorTable& table) {
  std::vector<std::string> words;
  for (const OperatorLevel& level : table.levels) {
    std::vector<std::string> signs;
    for (const Alternative& sign : level.signs) {
      std::vector<std::string> parts;
      for (const Term& term : sign.terms) parts.push_back(on_one_line(term.origin.text()));
      const std::string text = parts.empty() ? "juxtaposition" : in_backticks(abbreviated(join(parts, " "), 30));
      if (!contains(signs, text)) signs.push_back(text);
    }
    const std::string_view kind = level.fixity == Fixity::prefix    ? "prefix "
                                  : level.fixity == Fixity::postfix ? "postfix "
                                                                    : "";
    words.push_back(formatted("{}{}{}", kind, join(signs, " "),
                              level.associativity == Associativity::right ? " (to the right)" : ""));
  }
  return formatted(
      "Wrote one rule for each level of {}, by {}. From the loosest: {}.{}{}", draft.shown(rule),
      table.declared ? "the file's precedence" : "the usual conventions", join(words, "; "),
      table.regroups() ? " After a tighter operator, a loose prefix takes only that operator's operand." : "",
      share_a_token(draft, rule, table) && !table.has_juxtaposition()
          ? " Some begin with the same token, so their levels cannot all stay apart."
          : "");
}

}  // namespace gls
