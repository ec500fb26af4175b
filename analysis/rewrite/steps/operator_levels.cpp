// One rule for each level of precedence.
//
//     E -> E + E | E * E | - E | id          E  -> T E'          T' -> * F T' | ε
//                                            E' -> + T E' | ε    F  -> - F | id
//                                            T  -> F T'
//
// A loose operator may stand inside the operand of a tighter one, as in `a * not b` and `a ! * b`. Plain levels would
// lose those sentences, so the tighter level takes a loose prefix before its operand, and a loose postfix is followed
// by what is left of the tighter levels.
#include "rewrite/steps/operator_levels.h"

#include "rewrite/steps/rewrites.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

class Leveller {
 public:
  Leveller(Draft& draft, SymbolId rule) : draft_(draft), rule_(rule), table_(read_operators(draft, rule)) {}

  void run() {
    require_same_grouping();
    add_rules();
    tails_.resize(levels_.size());
    for (std::size_t level = levels_.size(); level-- > 0;) write(level);
    draft_.vouch_for_operators(rule_);
    draft_.tell(describe());
  }

 private:
  bool is(std::size_t level, Fixity fixity) const { return level < levels_.size() && levels_[level].fixity == fixity; }

  /// Whether the level is the only infix one that is tighter than the only looser prefixes, with just postfixes below.
  bool is_right_below_prefixes(std::size_t level) const {
    const bool last = level + 1 == levels_.size() || (level + 2 == levels_.size() && is(level + 1, Fixity::postfix));
    return last && is(level, Fixity::infix) && is(level - 1, Fixity::prefix) && !has_prefixes_above(level - 1);
  }

  bool has_prefixes_above(std::size_t level) const {
    return any_of(std::span(levels_).first(level), [](const auto& each) { return each.fixity == Fixity::prefix; });
  }

  /// In `a * not b < c` the operand of `not` reaches past the `<`. One token of lookahead can see to that across one
  /// level, but across two, both would have to end with it.
  void require_same_grouping() const {
    for (std::size_t level = 1; table_.declared && level < levels_.size(); ++level) {
      if (!has_prefixes_above(level) || is(level, Fixity::postfix) || is_right_below_prefixes(level)) continue;
      throw Refusal(formatted(
          "It would change how the operators of {} group: a prefix binds looser than several others, which rules for "
          "each level cannot say with one token of lookahead. Let the prefixes bind tighter.",
          draft_.shown(rule_)));
    }
  }

  void add_rules() {
    const bool shared = is(levels_.size() - 1, Fixity::prefix) && levels_.size() > 1;
    for (std::size_t level = 0; level < levels_.size(); ++level) {
      const bool last = shared && level + 1 == levels_.size();
      rules_.push_back(
          level == 0 ? rule_
                     : draft_.add_named_rule(rule_, last ? "factor" : usual_name(draft_.grammar(), levels_[level])));
    }
    if (shared) return;
    if (table_.atoms.size() == 1 && table_.atoms[0].terms.size() == 1) {
      atom_ = table_.atoms[0].terms;
      return;
    }
    const bool after_terms =
        is(levels_.size() - 1, Fixity::infix) && usual_name(draft_.grammar(), levels_.back()) == "term";
    const SymbolId atoms = draft_.add_named_rule(rule_, after_terms           ? "factor"
                                                        : levels_.size() == 1 ? "term"
                                                                              : "primary");
    draft_.set(atoms, table_.atoms);
    atom_ = {symbol_term(atoms)};
  }

  Terms below(std::size_t level) const {
    return level + 1 < rules_.size() ? Terms{symbol_term(rules_[level + 1])} : atom_;
  }

  /// `base`, after any of the prefixes that are looser than the level.
  Terms operand(std::size_t level, const Terms& base) {
    Alternatives signs;
    for (const OperatorLevel& each : std::span(levels_).first(level)) {
      if (each.fixity == Fixity::prefix) append(signs, each.signs);
    }
    if (signs.empty()) return base;
    const auto [entry, added] = loose_prefixes_.try_emplace(signs.size());
    if (added) {
      const SymbolId rule = draft_.add_rule(rule_, "prefixes", true);
      for (Alternative& sign : signs) sign = {joined(sign.terms, {symbol_term(rule)}), {}};
      signs.emplace_back();
      draft_.set(rule, std::move(signs));
      entry->second = {symbol_term(rule)};
    }
    return joined(entry->second, base);
  }

  /// Each sign before `rest`; or a group of them, where they are single symbols and the file has groups.
  Alternatives followed(const Alternatives& signs, const Terms& rest) const {
    const bool simple = all_of(signs, [](const Alternative& sign) { return sign.terms.size() == 1; });
    if (signs.size() > 1 && simple && !rest.empty() && draft_.style().groups)
      return {{joined({group_term(signs)}, rest), {}}};
    Alternatives ways;
    for (const Alternative& sign : signs) ways.push_back({joined(sign.terms, rest), sign.slot});
    return ways;
  }

  Terms optional(std::size_t level, Alternatives ways) {
    ways.emplace_back();
    return draft_.choice(std::move(ways), rules_[level], "tail");
  }

  Terms tail_of_infix(std::size_t level) {
    const OperatorLevel& own = levels_[level];
    const Terms self{symbol_term(rules_[level])};
    if (!is_right_below_prefixes(level)) {
      const Alternatives ways =
          followed(own.signs, operand(level, own.associativity == Associativity::right ? self : below(level)));
      return own.associativity == Associativity::left ? draft_.loop(ways, rules_[level]) : optional(level, ways);
    }
    const Terms above{symbol_term(rules_[level - 1])};
    if (own.associativity == Associativity::right) return optional(level, followed(own.signs, above));
    // A prefix takes all that is left of this level with it.
    const SymbolId tail = draft_.add_rule(rules_[level], "tail", true);
    Alternatives operands{
        {own.associativity == Associativity::left ? joined(below(level), {symbol_term(tail)}) : below(level), {}}};
    for (const Alternative& way : followed(levels_[level - 1].signs, above)) operands.push_back({way.terms, {}});
    Alternatives ways = followed(own.signs, draft_.choice(std::move(operands), rules_[level], "operand"));
    if (draft_.style().option == Form::none) ways.emplace_back();
    draft_.set(tail, draft_.style().option == Form::none ? ways : Alternatives{{optional(level, ways), {}}});
    return {symbol_term(tail)};
  }

  void write(std::size_t level) {
    const OperatorLevel& own = levels_[level];
    if (own.fixity == Fixity::prefix) {
      Alternatives ways = followed(own.signs, operand(level, {symbol_term(rules_[level])}));
      append(ways, below(level).empty() ? table_.atoms : Alternatives{{below(level), {}}});
      return draft_.set(rules_[level], std::move(ways));
    }
    Terms tighter;
    for (std::size_t each = levels_.size() - 1; each > level; --each) append(tighter, tails_[each]);
    tails_[level] =
        own.fixity == Fixity::infix ? tail_of_infix(level) : draft_.loop(followed(own.signs, tighter), rules_[level]);
    draft_.set(rules_[level], {{joined(below(level), tails_[level]), {}}});
  }

  std::string describe() const {
    std::vector<std::string> words;
    for (const OperatorLevel& level : levels_) {
      std::vector<std::string> signs;
      for (const Alternative& sign : level.signs) {
        const std::string text = sign.terms.empty()
                                     ? "juxtaposition"
                                     : in_backticks(abbreviated(on_one_line(sign.terms[0].origin.text()), 30));
        if (!contains(signs, text)) signs.push_back(text);
      }
      const std::string_view kind = level.fixity == Fixity::prefix    ? "prefix "
                                    : level.fixity == Fixity::postfix ? "postfix "
                                                                      : "";
      words.push_back(formatted("{}{}{}", kind, join(signs, " "),
                                level.associativity == Associativity::right ? " (to the right)" : ""));
    }
    return formatted("Wrote one rule for each level of {}, by {}. From the loosest: {}.", draft_.shown(rule_),
                     table_.declared ? "the file's precedence" : "the usual conventions", join(words, "; "));
  }

  Draft& draft_;
  SymbolId rule_;
  OperatorTable table_;
  const std::vector<OperatorLevel>& levels_ = table_.levels;
  // By level: its rule, and what follows its first operand.
  std::vector<SymbolId> rules_;
  std::vector<Terms> tails_;
  /// Empty if the atoms stand in the rule of the tightest prefixes.
  Terms atom_;
  /// By how many prefixes they are.
  std::map<std::size_t, Terms> loose_prefixes_;
};

}  // namespace

void write_operator_levels(Draft& draft, SymbolId rule) { Leveller(draft, rule).run(); }

}  // namespace gls
