#include "output/trial_json.h"

#include <array>

#include "output/symbols_json.h"
#include "present/worked_steps.h"
#include "support/format.h"
#include "text/unicode.h"

namespace gls {
namespace {

std::string name_of(const Grammar& grammar, SymbolId symbol) {
  return grammar[symbol].kind == SymbolKind::helper ? show_symbol(grammar, symbol) : grammar.name(symbol);
}

/// Offsets are given in characters. They are asked for in ascending order.
class CharacterCounter {
 public:
  explicit CharacterCounter(std::string_view text) : text_(text) {}
  std::size_t at(std::uint32_t offset) {
    count_ += count_characters(text_.substr(offset_, offset - offset_));
    offset_ = offset;
    return count_;
  }

 private:
  std::string_view text_;
  std::uint32_t offset_ = 0;
  std::size_t count_ = 0;
};

void write_error(JsonWriter& json, const Grammar& grammar, const Trial& trial) {
  const InputToken& token = trial.tokens[trial.result.error_token];
  json.object([&] {
    json.field("offset", CharacterCounter(trial.text).at(token.range.begin));
    json.field("found",
               token.symbol == no_symbol ? std::string(token.range.in(trial.text)) : grammar.name(token.symbol));
    json.field("text", token.range.in(trial.text));
    write_tokens(json.key("expected"), grammar, trial.result.expected);
    json.field("message", describe_rejection(grammar, trial));
  });
}

void write_trace(JsonWriter& json, const Grammar& grammar, const Trial& trial) {
  constexpr std::array<std::string_view, 5> actions{"expand", "match", "backtrack", "accept", "reject"};
  json.list(trial.result.trace, [&](const ParseStep& step) {
    json.object([&] {
      json.key("stack").array([&] {
        std::for_each(step.stack.rbegin(), step.stack.rend(),
                      [&](SymbolId symbol) { json.value(name_of(grammar, symbol)); });
      });
      json.field("token", step.token);
      json.field("action", actions[static_cast<std::size_t>(step.action)]);
      json.field("text", describe_step(grammar, trial, step));
    });
  });
}

}  // namespace

void write_tree(JsonWriter& json, const Grammar& grammar, const Tree& tree, const Trial* trial) {
  CharacterCounter counter(trial != nullptr ? std::string_view(trial->text) : "");
  std::uint32_t open = 0;
  const auto close_to = [&](std::uint32_t depth) {
    for (; open > depth; --open) {
      json.close(']');
      json.close('}');
    }
  };
  for (const Tree::Node& node : tree.nodes) {
    close_to(node.depth);
    json.open('{');
    json.field("symbol", name_of(grammar, node.symbol));
    if (!grammar.is_terminal(node.symbol)) {
      json.key("children").open('[');
      ++open;
      continue;
    }
    if (trial != nullptr) {
      json.field("text", trial->tokens[node.token].range.in(trial->text));
      json.field("offset", counter.at(trial->tokens[node.token].range.begin));
    }
    json.close('}');
  }
  close_to(0);
}

void write_trial_members(JsonWriter& json, const Grammar& grammar, const Trial& trial, std::size_t derivation_limit) {
  const ParseResult& result = trial.result;
  const auto derivation =
      result.trees.empty() ? std::nullopt
                           : leftmost_derivation(grammar, without_helpers(grammar, result.trees[0]), derivation_limit);
  json.field("accepted", trial.accepted());
  json.field("method", name_of(trial.method));
  json.field("steps", result.steps);
  json.key("derivation").list(derivation.value_or(std::vector<std::vector<SymbolId>>()), [&](const auto& form) {
    write_symbols(json, grammar, form);
  });
  json.field("derivation_omitted", !derivation && trial.accepted());
  json.key("trees").list(result.trees, [&](const Tree& tree) { write_tree(json, grammar, tree, &trial); });
  if (result.trees.size() > 1) {
    const auto labels = label_trees(grammar, result.trees[0], result.trees[1]);
    json.field("tree_labels", std::vector(labels.begin(), labels.end()));
  }
  result.outcome == ParseResult::Outcome::rejected ? write_error(json.key("error"), grammar, trial)
                                                   : json.field("error", nullptr);
  write_trace(json.key("trace"), grammar, trial);
  const std::size_t traced =
      result.trace.empty() ? 0 : std::min<std::size_t>(trial.tokens.size(), result.trace.size() + 20);
  json.key("tokens").list(std::span(trial.tokens).first(traced), [&](const InputToken& token) {
    json.value(token.symbol == end_of_input ? "$" : token.range.in(trial.text));
  });
}

}  // namespace gls
