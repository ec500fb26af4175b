#include "checks/doubts.h"
#include "checks/file_checks.h"
#include "notation/directives.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

Place top_line(const SourceFile& file) { return {{0, file.tree.order()[0]}, {0, line_end(file.text, 0)}}; }

/// Rules that stand in comments only: the likeliest reason why a grammar has none.
std::optional<Finding> check_comments_for_rules(const SourceFile& file) {
  const std::vector<Place> places = find_rules_in_comments(file.tree);
  if (places.empty()) return std::nullopt;
  return make_finding(Code::not_a_grammar, Severity::warning, places[0],
                      "This file has no rules outside its comments. Remove the comment signs before them.");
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
  std::uint32_t first = UINT32_MAX;
  for (const ItemId id : tree.notable()) {
    broken += tree[id].broken ? 1 : 0;
    ignored += tree[id].ignored ? 1 : 0;
    if (tree[id].broken || tree[id].ignored) first = std::min(first, tree.offset_of(id) + tree[id].extent.begin);
  }
  for (const PageMark& mark : tree.page().hidden) {
    if (mark.kind != PageMark::Kind::note || includes(mark.range.in(file.text), directive_marker)) continue;
    ++ignored;
    first = std::min(first, mark.range.begin);
  }
  if (tree.dialect().sections || tree.order().size() > 3 * (broken + ignored) + 2) return std::nullopt;
  const auto sound = static_cast<std::size_t>(std::count_if(tree.order().begin(), tree.order().end(), [&](ItemId id) {
    return tree[id].kind != ItemKind::other && !tree[id].broken;
  }));
  if (first == UINT32_MAX) return sound == 0 ? check_comments_for_rules(file) : std::nullopt;
  const bool mostly_broken = broken >= 4 && broken > 2 * sound;
  const bool mostly_prose =
      ignored > 0 && (sound == 0 ? broken == 0 || ignored > 2 : broken > sound && ignored > 8 * sound);
  // A word alone is how the first rule begins.
  if (ignored == 1 && split(file.text.substr(first, 100)).size() == 1) return std::nullopt;
  if (!mostly_broken && !mostly_prose) return std::nullopt;
  return make_finding(
      Code::not_a_grammar, Severity::error, grammar.sources().place_of({first, line_end(file.text, first)}),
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
    finding.refused = code == Code::syntax && grammar.dialect().is_strict();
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
  for (const Problem& doubt : tree.page().doubts) report(sources.place_of(doubt.range), doubt);
  for (const Doubt& doubt : find_doubts(grammar)) report(doubt.place, doubt.problem);
  if (const std::size_t lost = sources.main().text.find("\uFFFD");
      lost != std::string::npos && tree.dialect().notation->is_informal()) {
    const auto offset = static_cast<std::uint32_t>(lost);
    report(sources.place_of({offset, offset + 3}),
           {Problem::Kind::assumption,
            {},
            "A character was lost here, so the file may have been opened in the wrong encoding. "
            "`grammar-ls reading` names the likeliest one.",
            {}});
  }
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
