#include "checks/file_checks.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

Place first_line(const SourceFile& file, ItemId id, std::uint32_t begin) {
  const std::string& text = file.tree[id].text;
  return {{0, id}, {begin, line_end(text, begin)}};
}

Place top_line(const SourceFile& file) { return {{0, file.tree.order()[0]}, {0, line_end(file.text, 0)}}; }

/// Rules that stand in comments only: the likeliest reason why a grammar has none.
std::optional<Finding> check_comments_for_rules(const SourceFile& file) {
  for (const ItemId id : file.tree.order()) {
    for (const ByteRange comment : file.tree[id].comments) {
      const std::string_view text = comment.in(file.tree[id].text);
      if (!includes(text, "->") && !includes(text, "::=") && !includes(text, "→")) continue;
      return make_finding(Code::not_a_grammar, Severity::warning, first_line(file, id, comment.begin),
                          "This file has no rules outside its comments. Remove the comment signs before them.");
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Finding> check_is_grammar(const Grammar& grammar) {
  const SourceFile& file = grammar.sources().main();
  const SyntaxTree& tree = file.tree;
  const Foreign foreign = tree.detection().foreign;
  if (foreign.kind == Foreign::Kind::no_grammar)
    return make_finding(Code::not_a_grammar, Severity::error, top_line(file),
                        formatted("This file is {}, not a grammar.", foreign.name));
  if (foreign.kind == Foreign::Kind::unread) {
    return make_finding(
        Code::foreign_notation, Severity::warning, top_line(file),
        formatted("This is a grammar in the notation of {}, which grammar-ls does not read. To have it read as "
                  "another notation, name that one in a comment such as `// grammar-ls: notation=ebnf`.",
                  foreign.name));
  }
  std::size_t broken = 0;
  std::size_t ignored = 0;
  std::optional<ItemId> first;
  for (const ItemId id : tree.notable()) {
    broken += tree[id].broken ? 1 : 0;
    ignored += tree[id].ignored ? 1 : 0;
    if ((tree[id].broken || tree[id].ignored) && (!first || tree.offset_of(id) < tree.offset_of(*first))) first = id;
  }
  if (tree.dialect().sections || tree.order().size() > 3 * (broken + ignored) + 2) return std::nullopt;
  const auto sound = static_cast<std::size_t>(std::count_if(tree.order().begin(), tree.order().end(), [&](ItemId id) {
    return tree[id].kind != ItemKind::other && !tree[id].broken;
  }));
  if (!first) return sound == 0 ? check_comments_for_rules(file) : std::nullopt;
  const bool mostly_broken = broken >= 4 && broken > 2 * sound;
  const bool mostly_prose =
      ignored > 0 && (sound == 0 ? broken == 0 || ignored > 2 : broken > 0 && ignored > 8 * sound);
  if (!mostly_broken && !mostly_prose) return std::nullopt;
  return make_finding(
      Code::not_a_grammar, Severity::error, first_line(file, *first, tree[*first].extent.begin),
      formatted("This does not read as a grammar: {}. If it is one, name its notation in a comment such as "
                "`// grammar-ls: notation=ebnf`.",
                sound == 0 ? "no rule such as `A -> b c` was found"
                           : formatted("most of it is not valid as {}", tree.dialect().notation->name)));
}

void check_reading(const Grammar& grammar, const Doubts& doubts, std::vector<Finding>& findings) {
  const Sources& sources = grammar.sources();
  const SyntaxTree& tree = sources.main().tree;
  StringMap<std::size_t> assumptions;  // Where each is in `findings`.
  const auto report = [&](Place place, const Problem& problem) {
    if (problem.kind == Problem::Kind::refusal || problem.kind == Problem::Kind::caution) {
      findings.push_back(make_tool_finding(grammar, problem.kind == Problem::Kind::refusal, place, problem.message));
      return;
    }
    const bool assumption = problem.kind == Problem::Kind::assumption;
    const Code code = assumption ? Code::assumption : problem.kind == Problem::Kind::limit ? Code::limit : Code::syntax;
    Finding finding = make_finding(code, assumption ? Severity::information : Severity::error, place, problem.message);
    finding.resolutions = problem.resolutions;
    const std::size_t index =
        assumption ? assumptions.try_emplace(problem.message, findings.size()).first->second : findings.size();
    if (index == findings.size()) {
      findings.push_back(std::move(finding));
    } else if (sources.locate(place) < sources.locate(findings[index].place)) {
      findings[index] = std::move(finding);
    }
  };
  for (const ItemId id : tree.notable()) {
    for (const Problem& problem : tree[id].problems) report({{0, id}, problem.range}, problem);
  }
  for (const Problem& doubt : tree.detection().doubts) report(sources.place_of(doubt.range), doubt);
  for (const auto& [item, doubt] : doubts) report({item, doubt.range}, doubt);
  if (const Foreign foreign = tree.detection().foreign; foreign.kind == Foreign::Kind::tolerated) {
    findings.push_back(make_finding(Code::foreign_notation, Severity::information, top_line(sources.main()),
                                    formatted("This is a grammar for {0}, read as EBNF. {0} needs no LL grammar, so "
                                              "left recursion and conflicts are hints, "
                                              "and its patterns are not checked.",
                                              foreign.name)));
  }
}

}  // namespace gls
