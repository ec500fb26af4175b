#include "checks/file_checks.h"
#include "notation/directives.h"
#include "support/containers.h"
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

using Doubt = std::optional<std::pair<Place, Problem>>;

Doubt doubt_tokens(const Grammar& grammar) {
  const SyntaxTree& tree = grammar.sources().main().tree;
  const std::vector<std::string>& tokens = tree.spelled_tokens().tokens;
  if (tokens.empty() || grammar.options().tokens || grammar.is_tolerated()) return std::nullopt;
  const ItemId first = *std::find_if(tree.order().begin(), tree.order().end(),
                                     [&](ItemId id) { return tree[id].spelled_token && !tree[id].fragment; });
  constexpr std::size_t most_named = 5;
  std::vector<std::string> shown;
  for (const std::string& name : tokens) {
    if (shown.size() < most_named) shown.push_back(in_backticks(name));
  }
  if (tokens.size() > most_named) shown.push_back(formatted("{} more", tokens.size() - most_named));
  const bool one = tokens.size() == 1;
  return std::pair(Place{{0, first}, tree[first].head.range},
                   Problem{Problem::Kind::assumption,
                           {},
                           formatted("{} {} spelled out character by character, and so read as {}.",
                                     join_in_words(shown), one ? "is" : "are", one ? "a token" : "tokens"),
                           {{one ? "It is a token" : "They are tokens", "tokens=" + as_name_list(tokens)},
                            {"All rules are the parser's", "tokens=none"}}});
}

/// Versions of a rule that are mixed with the other rules, each with a remark above it. Other files add to a rule here
/// and there too, but then neither to the first nor to one that lists its alternatives.
Doubt doubt_one_grammar(const Grammar& grammar) {
  if (!grammar.notation().is_informal() || grammar.options().version) return std::nullopt;
  const SyntaxTree& tree = grammar.sources().main().tree;
  const auto index_of = [&](const auto& part) { return tree.index_at(tree.offset_of(part->ref.id)); };
  std::vector<SymbolId> scattered;
  for (const SymbolId rule : grammar.rules()) {
    const auto& parts = grammar.definition(rule).parts;
    if (parts.size() > 1 && index_of(parts.back()) - index_of(parts.front()) >= parts.size()) scattered.push_back(rule);
  }
  const bool most = scattered.size() > 2 && 2 * scattered.size() > grammar.rules().size();
  for (const SymbolId rule : scattered) {
    const auto& parts = grammar.definition(rule).parts;
    const Item& first = *parts[0]->item;
    if (rule != grammar.rules()[0] && first[first[first.body].first_child].next_sibling == no_node) continue;
    for (std::size_t i = 1; i < parts.size(); ++i) {
      const Item& item = *parts[i]->item;
      const bool introduced = !item.comments.empty() && item.comments[0].begin < item.extent.begin;
      if (index_of(parts[i]) == index_of(parts[i - 1]) + 1 || !(introduced || most)) continue;
      return std::pair(parts[i]->head(),
                       Problem{Problem::Kind::assumption,
                               {},
                               formatted("{} is defined again here, and the two are read as one rule. If another "
                                         "grammar begins here, give it a file of its own.",
                                         in_backticks(item.name())),
                               {{"All rules are one grammar", "grammar=all"}}});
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
  if (const auto doubt = doubt_tokens(grammar)) report(doubt->first, doubt->second);
  if (const auto doubt = doubt_one_grammar(grammar)) report(doubt->first, doubt->second);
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
