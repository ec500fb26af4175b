// Plain productions over dense ids, with a map back to the text.
//
// Terminals, rules and helpers share one space of ids, and an id keeps its meaning across edits. A helper is a rule
// that users never see: it stands for a group, an option or a loop of its owner.
//
//     a ::= b (c | d)* e?     is     a -> b L O     L -> G L | ε     G -> c | d     O -> e | ε
//
// A Grammar is immutable and cheap to copy; GrammarBuilder makes the next one from it.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "notation/notation.h"
#include "notation/sources.h"
#include "support/paged_vector.h"

namespace gls {

using SymbolId = std::uint32_t;
using Symbols = std::span<const SymbolId>;
inline constexpr SymbolId end_of_input = 0;
inline constexpr SymbolId no_symbol = UINT32_MAX;

/// One place where a rule is defined, and what its nodes stand for.
struct Part {
  ItemRef ref;
  SharedItem item;
  /// By node: the symbol of a leaf, or the helper that decides at a group or repeat. Else no_symbol, and so for a
  /// word that means ε.
  std::vector<SymbolId> symbols;
  /// Names that the rule mentions but does not derive, as `b` in `a - b`.
  std::vector<SymbolId> mentions;

  Place place(NodeId node) const { return {ref, visible_range(*item, node)}; }
  Place head() const { return {ref, item->head.range}; }
  /// Whether a child of a sequence matches something: it is no attachment and no ε, however spelled.
  bool matches_something(NodeId node) const;
};

struct Production {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  /// Null in a shared helper.
  const Part* part = nullptr;
  /// The alternative; in an option or loop, the repeat.
  NodeId node = no_node;
};

enum class Role : std::uint8_t {
  rule,
  group,
  option,  ///< `body | ε`
  loop,    ///< `body itself | ε`
  /// No decision of its own: a repeated sequence, or a later option of `x{0,3}`.
  plain,
  /// A set of tokens or a string of characters. It has no owner and serves every rule that writes the same.
  shared,
};

struct Definition {
  Role role = Role::rule;
  /// The rule itself, or the rule that a helper is written in.
  SymbolId owner = no_symbol;
  /// A helper's group or repeat, in parts[0].
  NodeId node = no_node;
  /// It is half typed, so nothing is held against it, and it counts as productive.
  bool broken = false;
  std::vector<Production> productions;
  /// All right-hand sides, and for each symbol the node it comes from.
  std::vector<SymbolId> symbols;
  std::vector<NodeId> nodes;
  std::vector<std::shared_ptr<const Part>> parts;
  /// Of a rule.
  std::vector<SymbolId> helpers;

  Symbols body(const Production& production) const {
    return Symbols(symbols).subspan(production.begin, production.end - production.begin);
  }
  Symbols body(std::size_t index) const { return body(productions[index]); }
};

enum class SymbolKind : std::uint8_t { unused, terminal, rule, helper };

enum class Reach : std::uint8_t {
  none,
  mentioned,  ///< Only from an exception, a token rule or a broken line: it is in use, but adds nothing to FOLLOW.
  derived,
};

struct Symbol {
  SymbolKind kind = SymbolKind::unused;
  Reach reach = Reach::none;
  /// How a terminal is written: as a name, a literal, characters, prose or a pattern.
  NodeKind form = NodeKind::name;
  /// A terminal with a token rule or a declaration.
  bool declared = false;
  bool ignores_case = false;
  /// A rule's name without `<>`, or a terminal as the file first spells it.
  std::string name;
  /// A terminal's name, text or pattern, without brackets and quotes.
  std::string value;
  /// Of a class of characters.
  std::shared_ptr<const CharacterSet> characters;
  std::shared_ptr<const Definition> definition;
};

class Grammar {
 public:
  const Sources& sources() const { return sources_; }
  const Dialect& dialect() const { return sources_.main().tree.dialect(); }
  const Notation& notation() const { return *dialect().notation; }
  const Options& options() const { return sources_.main().tree.options(); }
  /// Whether the file is for a tool that we read as EBNF, such as Lark.
  bool is_tolerated() const { return sources_.main().tree.detection().foreign.kind == Foreign::Kind::tolerated; }
  Target target() const { return options().target.value_or(is_tolerated() ? Target::lr : notation().meaning.target); }

  /// One more than the greatest id.
  std::uint32_t size() const { return static_cast<std::uint32_t>(symbols_.size()); }
  const Symbol& operator[](SymbolId id) const { return symbols_[id]; }
  bool is_terminal(SymbolId id) const { return symbols_[id].kind == SymbolKind::terminal; }
  bool is_rule(SymbolId id) const { return symbols_[id].kind == SymbolKind::rule; }
  bool is_defined(SymbolId id) const { return symbols_[id].definition != nullptr; }
  const Definition& definition(SymbolId id) const { return *symbols_[id].definition; }
  const std::string& name(SymbolId id) const { return symbols_[id].name; }

  /// In the order of the text, the imported ones last.
  const std::vector<SymbolId>& rules() const { return *rules_; }
  const std::vector<SymbolId>& starts() const { return starts_; }
  /// Those that rules use, in the order in which they are shown, without the end of input.
  const std::vector<SymbolId>& terminals() const { return *terminals_; }
  /// A terminal's place in that order; the end of input comes last.
  std::uint32_t rank(SymbolId terminal) const { return (*ranks_)[terminal]; }
  /// Whether strings are taken apart, so that every terminal but prose is one character.
  bool is_character_level() const { return character_level_; }

  /// The words and signs that this file writes for the empty string, beside `ε` and its like.
  const std::vector<std::string>& empty_words() const { return empty_words_; }

  /// Linear in the number of rules.
  std::optional<SymbolId> find_rule(std::string_view name) const;
  /// The rule's part for an item of its own.
  const Part* find_part(SymbolId rule, ItemRef item) const;
  /// A rule and then its helpers.
  std::vector<SymbolId> with_helpers(SymbolId rule) const;
  /// Whether two names are one in this notation.
  bool same_name(std::string_view a, std::string_view b) const;

 private:
  friend class GrammarBuilder;
  friend class SymbolTable;
  using SharedIds = std::shared_ptr<const std::vector<SymbolId>>;

  void set_rules(std::vector<SymbolId> rules);

  Sources sources_;
  PagedVector<Symbol> symbols_;
  SharedIds rules_ = std::make_shared<std::vector<SymbolId>>();
  /// Of those rules, by their names in lower case where case does not count. It is filled when it is first needed.
  struct RuleIndex;
  std::shared_ptr<RuleIndex> rule_index_;
  SharedIds terminals_ = rules_;
  SharedIds ranks_ = rules_;
  std::vector<SymbolId> starts_;
  std::vector<std::string> empty_words_;
  bool character_level_ = false;
};

}  // namespace gls
