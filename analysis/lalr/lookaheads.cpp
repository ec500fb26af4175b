#include "lalr/lookaheads.h"

#include <numeric>
#include <utility>

#include "support/components.h"

namespace gls::lalr {
namespace {

/// Three kinds of set are solved as one system: the lookahead of a reduction; what a state reads next, past any empty
/// rules; and what may follow a transition on a rule. Their nodes are numbered in that order.
class Relations {
 public:
  Relations(const Automaton& automaton, const std::vector<std::uint32_t>& first_reduction, bool everywhere,
            Budget& budget)
      : automaton_(automaton), first_reduction_(first_reduction), everywhere_(everywhere), budget_(budget) {
    count_ = first_state_ + size32(automaton.states);
    for (StateId state = 0; state < automaton.states.size(); ++state) {
      first_follow_.push_back(count_);
      count_ += size32(automaton.prediction(state).heads);
      spend_on_automaton(budget, automaton.prediction(state).heads.size());
    }
    choose_rules();
    for (StateId state = 0; state < automaton.states.size(); ++state) {
      for (const SymbolId head : automaton.prediction(state).heads) relate(state, head);
    }
    sort_edges();
  }

  /// Gives each node the index of its set.
  std::vector<std::uint32_t> solve(std::vector<TokenSet>& sets) {
    std::vector<std::uint32_t> nodes(count_);
    std::iota(nodes.begin(), nodes.end(), 0);
    std::vector<std::uint32_t> set_of(count_, 0);
    sets.emplace_back();
    // By set, the last component that took it in.
    std::vector<std::uint32_t> taken_by{0};
    std::uint32_t component = 0;
    TokenSet sum;
    const auto inputs_of = [&](std::uint32_t node) {
      return Symbols(inputs_).subspan(bounds_[node], bounds_[node + 1] - bounds_[node]);
    };
    ComponentFinder().run(count_, nodes, inputs_of, [&](Symbols members) {
      sum.clear();
      ++component;
      std::uint32_t last = 0;
      for (const std::uint32_t member : members) {
        if (member >= first_state_ && member < first_follow_[0] && is_read_[member - first_state_])
          sum |= automaton_.shifts(member - first_state_);
        for (const std::uint32_t input : inputs_of(member)) {
          if (set_of[input] == 0 || std::exchange(taken_by[set_of[input]], component) == component) continue;
          sum |= sets[last = set_of[input]];
          spend_on_automaton(budget_, sets[last].block_count());
        }
      }
      if (sum != sets[last]) {
        spend_on_automaton(budget_, 2 * sum.block_count());
        last = size32(sets);
        sets.push_back(sum);
        taken_by.push_back(0);
      }
      for (const std::uint32_t member : members) set_of[member] = last;
    });
    return set_of;
  }

 private:
  /// A rule must be walked if its lookahead is wanted somewhere, or if it can end with another.
  void choose_rules() {
    std::vector<bool> reduced(automaton_.rules.size());
    for (StateId state = 0; state < automaton_.states.size(); ++state) {
      wanted_.push_back(everywhere_ || automaton_.must_look_ahead(state));
      for (const RuleIndex rule : automaton_.states[state].reductions) reduced[rule] = reduced[rule] || wanted_.back();
    }
    for (RuleIndex index = 0; index < automaton_.rules.size(); ++index) {
      const Rule& rule = automaton_.rules[index];
      const bool ends_with_rule = rule.length > 0 && !automaton_.is_token(automaton_.body(rule).back());
      if (rule.head != no_symbol && (reduced[index] || ends_with_rule)) walked_[rule.head].push_back(index);
    }
  }

  std::uint32_t follow_node(StateId state, SymbolId head) const {
    const std::vector<SymbolId>& heads = automaton_.prediction(state).heads;
    return first_follow_[state] +
           static_cast<std::uint32_t>(std::lower_bound(heads.begin(), heads.end(), head) - heads.begin());
  }

  void relate(StateId from, SymbolId head) {
    const std::uint32_t follow = follow_node(from, head);
    const StateId after = automaton_.target(from, head);
    is_read_[after] = true;
    edges_.emplace_back(follow, first_state_ + after);
    if (automaton_.nullable[head]) edges_.emplace_back(first_state_ + from, first_state_ + after);
    for (const RuleIndex rule : walked_[head]) {
      const Symbols body = automaton_.body(automaton_.rules[rule]);
      spend_on_automaton(budget_, body.size() + 1);
      std::size_t empty_tail = body.size();
      while (empty_tail > 0 && automaton_.nullable[body[empty_tail - 1]]) --empty_tail;
      StateId state = from;
      for (std::size_t i = 0; i < body.size(); ++i) {
        if (i + 1 >= empty_tail && !automaton_.is_token(body[i]))
          edges_.emplace_back(follow_node(state, body[i]), follow);
        state = automaton_.target(state, body[i]);
      }
      if (!wanted_[state]) continue;
      const std::vector<RuleIndex>& reductions = automaton_.states[state].reductions;
      const auto index = std::lower_bound(reductions.begin(), reductions.end(), rule) - reductions.begin();
      edges_.emplace_back(first_reduction_[state] + static_cast<std::uint32_t>(index), follow);
    }
  }

  void sort_edges() {
    bounds_.resize(count_ + 1);
    for (const auto& [node, input] : edges_) ++bounds_[node];
    std::partial_sum(bounds_.begin(), bounds_.end(), bounds_.begin());
    inputs_.resize(edges_.size());
    for (const auto& [node, input] : edges_) inputs_[--bounds_[node]] = input;
  }

  const Automaton& automaton_;
  const std::vector<std::uint32_t>& first_reduction_;
  bool everywhere_;
  Budget& budget_;
  std::uint32_t first_state_ = first_reduction_.back();
  std::uint32_t count_ = 0;
  // By state:
  std::vector<std::uint32_t> first_follow_;
  std::vector<bool> wanted_;
  /// It comes after a rule, so what it shifts follows that.
  std::vector<bool> is_read_ = std::vector<bool>(automaton_.states.size());
  /// By head.
  std::vector<std::vector<RuleIndex>> walked_{automaton_.rules_of.size()};
  /// Each node with one that it takes in; and those by node, from its bound up to the next.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> edges_;
  std::vector<std::uint32_t> inputs_;
  std::vector<std::uint32_t> bounds_;
};

}  // namespace

Lookaheads::Lookaheads(const Automaton& automaton, Kind kind, Budget& budget) : first_{0} {
  for (const State& state : automaton.states) first_.push_back(first_.back() + size32(state.reductions));
  set_of_ = Relations(automaton, first_, kind != Kind::needed, budget).solve(sets_);
  if (kind == Kind::slr) widen_to_follow(automaton);
}

/// FOLLOW is the sum of a rule's lookaheads in all states. The last set is empty, for `accept`.
void Lookaheads::widen_to_follow(const Automaton& automaton) {
  std::vector<TokenSet> follow(automaton.rules_of.size() + 1);
  for (StateId state = 0; state < automaton.states.size(); ++state) {
    const std::vector<RuleIndex>& reductions = automaton.states[state].reductions;
    for (std::size_t i = 0; i < reductions.size(); ++i) {
      const std::uint32_t head = std::min(automaton.rules[reductions[i]].head, size32(automaton.rules_of));
      follow[head] |= of(state, i);
      set_of_[first_[state] + i] = head;
    }
  }
  sets_ = std::move(follow);
}

}  // namespace gls::lalr
