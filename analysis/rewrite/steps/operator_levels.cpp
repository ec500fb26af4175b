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

#include <array>
#include <utility>
#include "rewrite/steps/rewrites.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

class Leveller {
 public:
  Leveller(Draft& draft, SymbolId rule) : draft_(draft), rule_(rule), table_(read_operators(draft, rule)) {}

  void run(bool may_regroup) {
    if (table_.declared && table_.regroups() && !may_regroup) {
      throw Refusal(formatted(
          "It would change how the operators of {} group: a prefix binds looser than several others, and in an input "
          "like `a * not b + c`, rules that are LL(1) give it only the `b`. If that will do, take the quick fix that "
          "says so, or pass `--regroup`.",
          draft_.shown(rule_)));
    }
    if (table_.declared && share_a_token(draft_, rule_, table_))
      throw Refusal(formatted(
          "It would change how the operators of {} group: some begin with the same token, and bind differently.",
          draft_.shown(rule_)));
    if (is_only_a_loop()) return write_loop();
    find_assignments();
    add_rules();
    tails_.resize(levels_.size());
    for (std::size_t level = levels_.size(); level-- > 0;) write(level);
    draft_.vouch_for_operators(rule_);
    draft_.tell(describe_levels(draft_, rule_, table_));
  }

 private:
  bool begin_alike(const Alternative& a, const Alternative& b) const {
    std::array<TokenSet, 2> firsts;
    add_first(draft_, a.terms, 0, firsts[0]);
    add_first(draft_, b.terms, 0, firsts[1]);
    return firsts[0].intersects(firsts[1]);
  }

  /// A loose prefix that begins as an operand does, like `id =`, would clash with it after every operator. So it
  /// becomes an operand itself, and only its own level has to tell the two apart once more.
  void find_assignments() {
    const auto is_assignment = [&](const Alternative& sign) {
      return any_of(table_.atoms, [&](const Alternative& atom) { return begin_alike(sign, atom); });
    };
    for (std::size_t level = 0; table_.regroups() && level + 1 < levels_.size() && assignments_.empty(); ++level) {
      if (levels_[level].fixity != Fixity::prefix) continue;
      std::copy_if(levels_[level].signs.begin(), levels_[level].signs.end(), std::back_inserter(assignments_),
                   is_assignment);
      level_of_assignments_ = level;
    }
  }

  /// The operands, where `rule` has them.
  Alternatives atoms_in(SymbolId rule) {
    if (assignments_.empty()) return table_.atoms;
    Alternatives others;
    for (const Alternative& atom : table_.atoms) {
      const bool clashes = any_of(assignments_, [&](const Alternative& sign) { return begin_alike(sign, atom); });
      (clashes ? first_operands_ : others).push_back(atom);
    }
    if (others.size() > 1) {
      const SymbolId other = draft_.add_rule(rule, "other", draft_.nullable(others));
      draft_.set(other, std::exchange(others, {{{symbol_term(other)}, {}}}));
    }
    append(first_operands_, others);
    Alternatives ways = first_operands_;
    const bool has_prefixes = table_.is(levels_.size() - 1, Fixity::prefix);
    const Terms value =
        any_prefixes(prefixes_above(levels_.size() - (has_prefixes ? 1 : 0), false), {symbol_term(rule)});
    for (const Alternative& sign : assignments_) ways.push_back({joined(sign.terms, value), {}});
    return ways;
  }

  /// What the level below that of the assignments derives, but for what begins with an assignment.
  Alternatives below_assignments() {
    Alternatives ways;
    Terms tails;
    const auto shared_tails = [&] {
      if (tails.size() <= 1) return tails;
      const SymbolId rule = draft_.add_rule(rule_, "tail", true);
      draft_.set(rule, {{std::exchange(tails, {symbol_term(rule)}), {}}});
      return tails;
    };
    for (std::size_t level = level_of_assignments_ + 1; level < levels_.size(); ++level) {
      tails = joined(tails_[level], tails);
      if (levels_[level].fixity != Fixity::prefix) continue;
      append(ways,
             followed(levels_[level].signs, joined(operand(level, {symbol_term(rules_[level])}), shared_tails())));
    }
    for (const Alternative& first : first_operands_) ways.push_back({joined(first.terms, shared_tails()), {}});
    return ways;
  }

  /// `S -> S S | a | ε` is `a*`. Beside other operators, juxtaposed operands that can be empty would make an empty
  /// loop.
  bool is_only_a_loop() const {
    if (!draft_.nullable(table_.atoms) || !table_.has_juxtaposition()) return false;
    const auto is_empty_or_solid = [&](const Alternative& way) {
      return way.terms.empty() || !draft_.nullable(way.terms);
    };
    if (levels_.size() == 1 && levels_[0].signs.size() == 1 && all_of(table_.atoms, is_empty_or_solid)) return true;
    throw Refusal(formatted("The operators of {} need an operand that is not empty.", draft_.shown(rule_)));
  }

  void write_loop() {
    Alternatives rounds = table_.atoms;
    std::erase_if(rounds, [](const Alternative& way) { return way.terms.empty(); });
    if (draft_.style().loop != Form::none) {
      draft_.set(rule_, {{draft_.loop(std::move(rounds), rule_), {}}});
    } else {
      for (Alternative& round : rounds) round.terms.push_back(symbol_term(rule_));
      rounds.emplace_back();
      draft_.set(rule_, std::move(rounds));
    }
    draft_.vouch_for_operators(rule_);
    draft_.tell(formatted("Wrote {} as a list.", draft_.shown(rule_)));
  }

  /// The prefixes that are looser than the level. In `f - x` the sign is an infix if it can be, so such a one is left
  /// out after juxtaposition, and no sentence with it.
  Alternatives prefixes_above(std::size_t level, bool juxtaposed) const {
    const auto is_infix = [&](const Alternative& sign) {
      return any_of(levels_, [&](const OperatorLevel& other) {
        return other.fixity == Fixity::infix && other.associativity != Associativity::none &&
               any_of(other.signs,
                      [&](const Alternative& each) { return shape_of(each.terms) == shape_of(sign.terms); });
      });
    };
    Alternatives signs;
    for (const OperatorLevel& each : std::span(levels_).first(level)) {
      if (each.fixity == Fixity::prefix) append(signs, each.signs);
    }
    std::erase_if(signs, [&](const Alternative& sign) {
      const auto is_same = [&](const Alternative& other) { return other.slot == sign.slot; };
      return (juxtaposed && is_infix(sign)) || any_of(assignments_, is_same);
    });
    return signs;
  }

  std::string_view name_of_last_prefixes() const {
    return usual_name(draft_.grammar(), levels_[0]) == "sequence" && levels_.size() == 2 ? "statement" : "factor";
  }

  std::string_view name_of_atoms() const {
    const std::string_view tightest =
        table_.is(levels_.size() - 1, Fixity::infix) ? usual_name(draft_.grammar(), levels_.back()) : "";
    if (tightest == "sequence") return "statement";
    if (tightest == "list") return "item";
    if (tightest == "term") return "factor";
    return levels_.size() == 1 ? "term" : "primary";
  }

  void add_rules() {
    const bool shared = table_.is(levels_.size() - 1, Fixity::prefix) && levels_.size() > 1;
    for (std::size_t level = 0; level < levels_.size(); ++level) {
      const bool last = shared && level + 1 == levels_.size();
      rules_.push_back(level == 0 ? rule_
                                  : draft_.add_named_rule(rule_, last ? name_of_last_prefixes()
                                                                      : usual_name(draft_.grammar(), levels_[level])));
    }
    if (shared) return;
    if (assignments_.empty() && table_.atoms.size() == 1 && table_.atoms[0].terms.size() <= 1) {
      atom_ = table_.atoms[0].terms;
      return;
    }
    const SymbolId atoms = draft_.add_named_rule(rule_, name_of_atoms());
    draft_.set(atoms, atoms_in(atoms));
    atom_ = {symbol_term(atoms)};
  }

  Terms below(std::size_t level) const {
    return level + 1 < rules_.size() ? Terms{symbol_term(rules_[level + 1])} : atom_;
  }

  /// `base`, after any of the prefixes that are looser than the level.
  Terms operand(std::size_t level, const Terms& base) {
    Alternatives signs = prefixes_above(level, false);
    const bool juxtaposed = levels_[level].is_juxtaposition();
    if (const Alternatives first = prefixes_above(level, juxtaposed); first.size() < signs.size()) {
      Alternatives ways{{base, {}}};
      for (const Alternative& sign : first) ways.push_back({joined(sign.terms, any_prefixes(signs, base)), {}});
      return draft_.choice(std::move(ways), rules_[level], "operand");
    }
    return any_prefixes(std::move(signs), base);
  }

  Terms any_prefixes(Alternatives signs, const Terms& base) {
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
    const bool plain_operands =
        prefixes_above(level, own.is_juxtaposition()).size() < prefixes_above(level, false).size();
    if (plain_operands || !table_.is_right_below_prefixes(level)) {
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
      if (!assignments_.empty() && level == level_of_assignments_) {
        append(ways, below_assignments());
      } else {
        append(ways, below(level).empty() ? atoms_in(rules_[level]) : Alternatives{{below(level), {}}});
      }
      return draft_.set(rules_[level], std::move(ways));
    }
    Terms tighter;
    for (std::size_t each = levels_.size() - 1; each > level; --each) append(tighter, tails_[each]);
    tails_[level] =
        own.fixity == Fixity::infix ? tail_of_infix(level) : draft_.loop(followed(own.signs, tighter), rules_[level]);
    draft_.set(rules_[level], {{joined(below(level), tails_[level]), {}}});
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
  Alternatives assignments_;
  std::size_t level_of_assignments_ = 0;
  /// The atoms, of which those that no assignment begins like are one.
  Alternatives first_operands_;
  /// By how many prefixes they are.
  std::map<std::size_t, Terms> loose_prefixes_;
};

}  // namespace

void write_operator_levels(Draft& draft, SymbolId rule, bool may_regroup) { Leveller(draft, rule).run(may_regroup); }

bool needs_regrouping(const Draft& draft, SymbolId rule) try {
  const OperatorTable table = read_operators(draft, rule);
  return table.declared && table.regroups();
} catch (const Refusal&) {
  return false;
}

}  // namespace gls
