#include "rewrite/writing/rank_lines.h"

#include "lalr/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

RankLines::RankLines(const Analysis& analysis) : analysis_(analysis), newline_(newline_of(analysis.text())) {
  if (analysis.grammar().notation().meaning.precedence != Meaning::Precedence::declared) return;
  const SyntaxTree& tree = analysis.file().tree;
  for (const ItemId id : tree.order()) {
    const Item& item = tree[id];
    // The first `%` outside its comments.
    std::size_t sign = item.text.find('%');
    for (const ByteRange comment : item.comments) {
      if (comment.begin <= sign && sign < comment.end) sign = item.text.find('%', comment.end);
    }
    if (sign == std::string::npos) continue;
    const std::uint32_t begin = tree.offset_of(id) + static_cast<std::uint32_t>(sign);
    if (item.section_before != Section::rules && item.section_after == Section::rules &&
        item.text.compare(sign, 2, "%%") == 0)
      separator_ = begin;
    if (item.declarations.empty() || item.declarations.back().kind != Declaration::Kind::precedence) continue;
    levels_.push_back({begin, tree.offset_of(id) + item.declarations.back().range.end});
    after_levels_ = tree.offset_of(id) + size32(item.text);
  }
}

std::string RankLines::directive(Associativity associativity) const {
  if (associativity == Associativity::left) return "%left";
  if (associativity == Associativity::right) return "%right";
  return associativity == Associativity::unsettled && analysis_.grammar().dialect().is_strict() ? "%precedence"
                                                                                                : "%nonassoc";
}

std::string RankLines::fresh_token(std::string_view stem) {
  std::string name(stem);
  for (int number = 2; includes(analysis_.text(), name) || !given_.insert(name).second; ++number)
    name = formatted("{}{}", stem, number);
  return name;
}

TextEdit RankLines::insert(std::uint32_t level, std::string_view line) const {
  const std::uint32_t at = level <= levels_.size() ? levels_[level - 1].begin
                           : levels_.empty()       ? *separator_
                                                   : after_levels_;
  const bool opens_line = trim(ByteRange{line_start(analysis_.text(), at), at}.in(analysis_.text())).empty();
  return {{at, at}, formatted("{}{}{}", opens_line ? "" : newline_, line, newline_)};
}

TextEdit RankLines::extend(std::uint32_t level, std::string_view names) const {
  const std::uint32_t at = levels_.at(level - 1).end;
  return {{at, at}, formatted(" {}", names)};
}

TextEdit RankLines::mark(const lalr::Rule& rule, std::string_view name) const {
  const Part& part = *rule.production->part;
  const Item& item = *part.item;
  const std::uint32_t end = visible_range(item, rule.production->node).end;
  const bool clings = end < item.text.size() && !is_space(widen(item.text[end]));
  return {analysis_.locate({part.ref, {end, end}}).range, formatted(" %prec {}{}", name, clings ? " " : "")};
}

std::vector<TextEdit> RankLines::expect(const lalr::Expectations& expected, const lalr::Counts& counts) const {
  std::vector<TextEdit> edits;
  for (const bool shifts : {true, false}) {
    const std::size_t count = counts.of(shifts);
    if (const auto& stated = expected.of(shifts)) {
      edits.push_back({analysis_.locate({stated->place.item, stated->digits}).range, std::to_string(count)});
    } else if (count > 0) {
      edits.push_back({{*separator_, *separator_}, formatted("%expect{} {}{}", shifts ? "" : "-rr", count, newline_)});
    }
  }
  return edits;
}

}  // namespace gls
