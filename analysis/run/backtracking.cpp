#include "run/parsers.h"
#include "support/containers.h"

namespace gls {
namespace {

/// Recursive descent with its call stack as linked cells, so that a choice can be taken up again after its rule has
/// returned: that is what makes the backtracking full.
class BacktrackingParser {
 public:
  explicit BacktrackingParser(const ParseTask& task) : task_(task), grammar_(task.grammar) {}

  ParseResult run() {
    while (task_.budget.spend(4)) {
      const bool done = top_ == none;
      const SymbolId symbol = done ? end_of_input : cells_[top_].symbol;
      if (!grammar_.is_terminal(symbol)) {
        choices_.push_back({top_, position_, 0, size32(cells_), size32(tree_.nodes)});
      } else if (symbol != task_.token_at(position_) || (!done && position_ >= task_.last() + most_ends)) {
        fail(symbol);
      } else if (done) {
        note(ParseStep::Action::accept);
        result_.outcome = ParseResult::Outcome::accepted;
        result_.trees.push_back(std::move(tree_));
        return std::move(result_);
      } else {
        note(ParseStep::Action::match);
        pop_into_tree();
        ++position_;
        continue;
      }
      if (!take_next_alternative()) {
        note(ParseStep::Action::reject);
        return std::move(result_);
      }
    }
    result_.outcome = ParseResult::Outcome::out_of_steps;
    return std::move(result_);
  }

 private:
  static constexpr std::uint32_t none = UINT32_MAX;

  struct Cell {
    SymbolId symbol;
    std::uint32_t depth;
    std::uint32_t below;
  };
  struct Choice {
    std::uint32_t top;
    std::uint32_t position;
    std::uint32_t next_production;
    std::uint32_t cells;
    std::uint32_t nodes;
  };

  void pop_into_tree() {
    tree_.nodes.push_back({cells_[top_].symbol, cells_[top_].depth, std::min(position_, task_.last())});
    top_ = cells_[top_].below;
  }

  void fail(SymbolId expected) {
    note(ParseStep::Action::backtrack);
    const std::uint32_t position = std::min(position_, task_.last());
    if (position > result_.error_token) result_.expected.clear();
    result_.error_token = std::max(result_.error_token, position);
    if (position == result_.error_token) result_.expected.insert(expected);
  }

  bool take_next_alternative() {
    for (; !choices_.empty(); choices_.pop_back()) {
      Choice& choice = choices_.back();
      const Cell cell = cells_[choice.top];
      const Definition& definition = grammar_.definition(cell.symbol);
      while (choice.next_production < definition.productions.size() &&
             !task_.can_end(definition.body(choice.next_production)))
        ++choice.next_production;
      if (choice.next_production == definition.productions.size()) continue;
      top_ = choice.top;
      position_ = choice.position;
      cells_.resize(choice.cells);
      tree_.nodes.resize(choice.nodes);
      note(ParseStep::Action::expand, choice.next_production);
      pop_into_tree();
      const Symbols body = definition.body(choice.next_production++);
      task_.budget.spend(body.size());
      for (auto symbol = body.rbegin(); symbol != body.rend(); ++symbol) {
        cells_.push_back({*symbol, cell.depth + 1, top_});
        top_ = size32(cells_) - 1;
      }
      return true;
    }
    return false;
  }

  void note(ParseStep::Action action, std::uint32_t production = 0) {
    if (result_.steps++ >= task_.trace_limit) return;
    ParseStep& step = result_.trace.emplace_back(ParseStep{action, {}, std::min(position_, task_.last()), production});
    for (std::uint32_t cell = top_; cell != none; cell = cells_[cell].below) step.stack.push_back(cells_[cell].symbol);
    std::reverse(step.stack.begin(), step.stack.end());
  }

  const ParseTask& task_;
  const Grammar& grammar_;
  std::vector<Cell> cells_{{task_.start, 0, none}};
  std::uint32_t top_ = 0;
  std::uint32_t position_ = 0;
  std::vector<Choice> choices_;
  Tree tree_;
  ParseResult result_;
};

}  // namespace

ParseResult parse_by_backtracking(const ParseTask& task) { return BacktrackingParser(task).run(); }

}  // namespace gls
