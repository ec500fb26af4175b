#include <unordered_map>

#include "run/parsers.h"
#include "support/containers.h"

namespace gls {
namespace {

class PredictiveParser {
 public:
  explicit PredictiveParser(const ParseTask& task) : task_(task), grammar_(task.grammar) {}

  ParseResult run() {
    Tree tree;
    for (bool checked = false; task_.budget.spend();) {
      const SymbolId token = task_.token_at(position_);
      // Checking the token against the stack before any step keeps the stack as it was, and so the expected tokens
      // exact.
      if (!checked && !fits(token)) return reject();
      if (stack_.empty()) {
        note(ParseStep::Action::accept);
        result_.outcome = ParseResult::Outcome::accepted;
        result_.trees.push_back(std::move(tree));
        return std::move(result_);
      }
      const Tree::Node top{stack_.back().symbol, stack_.back().depth, std::min(position_, task_.last())};
      tree.nodes.push_back(top);
      checked = !grammar_.is_terminal(top.symbol);
      const std::uint32_t production = checked ? choose(top.symbol, token) : 0;
      note(checked ? ParseStep::Action::expand : ParseStep::Action::match, production);
      stack_.pop_back();
      if (!checked && ++position_ > task_.last() + most_ends) return reject();
      const Symbols body = checked ? grammar_.definition(top.symbol).body(production) : Symbols();
      for (auto symbol = body.rbegin(); symbol != body.rend(); ++symbol) stack_.push_back({*symbol, top.depth + 1});
    }
    result_.outcome = ParseResult::Outcome::out_of_steps;
    return std::move(result_);
  }

 private:
  /// Linear in all: the entries that it passes are then popped.
  bool fits(SymbolId token) const {
    for (auto entry = stack_.rbegin(); entry != stack_.rend(); ++entry) {
      if (entry->symbol == token || (token != no_symbol && task_.sets.first(entry->symbol).contains(token)))
        return true;
      if (!task_.sets.nullable(entry->symbol)) return false;
    }
    return token == end_of_input;
  }

  /// The table is filled as its cells are needed.
  std::uint32_t choose(SymbolId symbol, SymbolId token) {
    const auto [cell, added] = table_.try_emplace(std::uint64_t{symbol} << 32U | token, 0);
    const Definition& definition = grammar_.definition(symbol);
    while (added && !predicts(symbol, definition.body(definition.productions.at(cell->second)), token)) ++cell->second;
    return cell->second;
  }

  /// Without making the set, as a rule may have thousands of alternatives.
  bool predicts(SymbolId symbol, Symbols body, SymbolId token) const {
    for (const SymbolId each : body) {
      if (each == token || task_.sets.first(each).contains(token)) return true;
      if (!task_.sets.nullable(each)) return false;
    }
    return task_.sets.follow(symbol).contains(token);
  }

  void note(ParseStep::Action action, std::uint32_t production = 0) {
    if (result_.steps++ >= task_.trace_limit) return;
    ParseStep& step = result_.trace.emplace_back(ParseStep{action, {}, std::min(position_, task_.last()), production});
    for (const Tree::Node& entry : stack_) step.stack.push_back(entry.symbol);
  }

  ParseResult reject() {
    note(ParseStep::Action::reject);
    result_.error_token = std::min(position_, task_.last());
    bool may_end = true;
    for (auto entry = stack_.rbegin(); may_end && entry != stack_.rend(); ++entry)
      may_end = task_.sets.add_first(grammar_, {&entry->symbol, 1}, result_.expected);
    if (may_end) result_.expected.insert(end_of_input);
    return std::move(result_);
  }

  const ParseTask& task_;
  const Grammar& grammar_;
  std::vector<Tree::Node> stack_{{task_.start, 0}};
  std::uint32_t position_ = 0;
  std::unordered_map<std::uint64_t, std::uint32_t> table_;
  ParseResult result_;
};

}  // namespace

ParseResult parse_predictively(const ParseTask& task) { return PredictiveParser(task).run(); }

}  // namespace gls
