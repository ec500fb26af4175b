#include "checks/doubts.h"

#include "notation/directives.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/id_set.h"
#include "text/strings.h"

namespace gls {
namespace {

std::optional<Doubt> doubt_tokens(const Grammar& grammar) {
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
  return Doubt{Place{{0, first}, tree[first].head.range},
               Problem{Problem::Kind::assumption,
                       {},
                       formatted("{} {} spelled out character by character, and so read as {}.", join_in_words(shown),
                                 one ? "is" : "are", one ? "a token" : "tokens"),
                       {{one ? "It is a token" : "They are tokens", "tokens=" + as_name_list(tokens)},
                        {"All rules are the parser's", "tokens=none"}}}};
}

/// Versions of a rule that are mixed with the other rules, each with a remark above it. Other files add to a rule here
/// and there too, but then neither to the first nor to one that lists its alternatives.
std::optional<Doubt> doubt_one_grammar(const Grammar& grammar) {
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
      return Doubt{parts[i]->head(),
                   Problem{Problem::Kind::assumption,
                           {},
                           formatted("{} is defined again here, and the two are read as one rule. If another "
                                     "grammar begins here, give it a file of its own.",
                                     in_backticks(item.name())),
                           {{"All rules are one grammar", "grammar=all"}}}};
    }
  }
  return std::nullopt;
}

/// Only files of a size that people write by hand are searched for odd things, so that edits to the others stay cheap.
bool is_hand_written(const Grammar& grammar) {
  constexpr std::size_t most_rules = 200;
  return grammar.notation().is_informal() && grammar.rules().size() <= most_rules;
}

/// People also tick rules off with `#`.
std::optional<Doubt> doubt_comments(const Grammar& grammar) {
  if (!is_hand_written(grammar) || grammar.rules().empty()) return std::nullopt;
  const SyntaxTree& tree = grammar.sources().main().tree;
  const auto is_terminal = [&](std::string_view name) {
    return any_of(grammar.terminals(), [&](SymbolId terminal) { return grammar[terminal].value == name; });
  };
  const std::vector<Place> places = find_rules_in_comments(tree);
  if (places.size() <= grammar.rules().size()) return std::nullopt;
  const auto first = std::find_if(places.begin(), places.end(), [&](const Place& place) {
    const std::vector<std::string_view> words = split(place.range.in(tree[place.item.id].text), " \t#/*<>:=-");
    return !words.empty() && is_terminal(words[0]);
  });
  if (first == places.end()) return std::nullopt;
  return Doubt{*first, Problem{Problem::Kind::assumption,
                               {},
                               "Most rules of this file stand in comments, as this one does, and are not read. "
                               "Their names count as terminals.",
                               {}}};
}

/// A rule that stands where no others do, as in a fence of another language.
std::optional<Doubt> doubt_notes(const Grammar& grammar) {
  if (!is_hand_written(grammar)) return std::nullopt;
  const SourceFile& file = grammar.sources().main();
  const std::string& arrow = grammar.dialect().arrow;
  for (const PageMark& mark : file.tree.page().hidden) {
    const std::string_view line = mark.range.in(file.text);
    const std::size_t sign = mark.kind == PageMark::Kind::note && !arrow.empty() ? line.find(arrow) : 0;
    const std::string_view name =
        sign > 0 && sign < line.size() ? without_angle_brackets(trim(line.substr(0, sign))) : "";
    const auto is_meant = [&](SymbolId each) {
      return grammar[each].form == NodeKind::name && grammar[each].value == name;
    };
    if (name.empty() || (arrow == ":" && !includes(line, "|")) || !any_of(grammar.terminals(), is_meant)) continue;
    return Doubt{
        grammar.sources().place_of(mark.range),
        {Problem::Kind::assumption,
         {},
         formatted("This line is passed over, so {} is read as a terminal. If it is a rule, put it with the others.",
                   in_backticks(name)),
         {}}};
  }
  return std::nullopt;
}

/// `A -> 19 B 20 c`, where the numbers label actions or the rows of a table.
std::optional<Doubt> doubt_numbers(const Grammar& grammar) {
  constexpr std::size_t many = 6;
  if (!is_hand_written(grammar)) return std::nullopt;
  const auto is_label = [&](SymbolId symbol) {
    return grammar.is_terminal(symbol) && grammar.name(symbol).size() == 2 && parse_number(grammar.name(symbol));
  };
  std::optional<Place> first;
  IdSet labels;
  for (const SymbolId rule : grammar.rules()) {
    const Definition& definition = grammar.definition(rule);
    for (const Production& way : definition.productions) {
      for (std::uint32_t i = way.begin; i < way.end && way.end - way.begin > 1; ++i) {
        if (!is_label(definition.symbols[i])) continue;
        labels.insert(definition.symbols[i]);
        if (!first) first = way.part->place(definition.nodes[i]);
      }
    }
  }
  if (!first || labels.ids().size() < many) return std::nullopt;
  return Doubt{*first, Problem{Problem::Kind::assumption,
                               {},
                               "The numbers in the rules are read as terminals. If they are labels, write them as "
                               "`#12`; if not, quote them.",
                               {}}};
}

}  // namespace

std::vector<Place> find_rules_in_comments(const SyntaxTree& tree) {
  std::vector<Place> places;
  for (const ItemId id : tree.order()) {
    for (const ByteRange comment : tree[id].comments) {
      const std::string_view text = comment.in(tree[id].text);
      if (includes(text, "->") || includes(text, "::=") || includes(text, "→"))
        places.push_back({{0, id}, {comment.begin, line_end(tree[id].text, comment.begin)}});
    }
  }
  return places;
}

std::vector<Doubt> find_doubts(const Grammar& grammar) {
  std::vector<Doubt> doubts;
  for (const auto find : {doubt_tokens, doubt_one_grammar, doubt_comments, doubt_notes, doubt_numbers}) {
    if (auto doubt = find(grammar)) doubts.push_back(std::move(*doubt));
  }
  return doubts;
}

}  // namespace gls
