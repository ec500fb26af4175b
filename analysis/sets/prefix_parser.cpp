#include "sets/prefix_parser.h"

#include <utility>

#include "sets/spelling.h"
#include "support/containers.h"

namespace gls {

void PrefixParser::begin_with(SymbolId symbol) {
  std::vector<Item> items;
  for (const Production& production : grammar_.definition(symbol).productions)
    items.push_back({symbol, production.begin, production.end, no_context});
  add_level(std::move(items));
}

void PrefixParser::begin_after(SymbolId symbol) { add_level({{symbol, 0, 0, any_context}}); }

void PrefixParser::begin_production(SymbolId symbol, std::uint32_t production) {
  const Production& chosen = grammar_.definition(symbol).productions[production];
  add_level({{symbol, chosen.begin, chosen.end, any_context}});
}

void PrefixParser::add_level(std::vector<Item> pending) {
  Level level;
  close(std::move(pending), level, false);
  levels_.push_back(std::move(level));
}

/// Adds `pending` to the kernel, by completing and by passing what can be empty. Nothing is predicted yet.
void PrefixParser::close(std::vector<Item> pending, Level& level, bool climbs) {
  seen_.clear();
  while (!pending.empty() && budget_.spend(4)) {
    const Item item = pop(pending);
    const bool finished = item.position == item.end;
    // Symbols and positions are under 2^22 by the limits, and levels under 2^8.
    const std::uint64_t key = std::uint64_t{item.symbol} << 40U |
                              std::uint64_t{finished ? 0 : item.position + 1} << 8U | (item.origin & 0xFFU);
    if (!seen_.insert(key)) continue;
    if (finished) {
      climbs&& item.origin == any_context ? add_callers(item.symbol, pending) : complete(item, level, pending);
      continue;
    }
    const SymbolId next = awaited(item);
    level.items.push_back(item);
    if (sets_.add_first(grammar_, {&next, 1}, level.next))
      pending.push_back({item.symbol, item.position + 1, item.end, item.origin});
  }
  level.kernel = level.items.size();
}

void PrefixParser::add_callers(SymbolId symbol, std::vector<Item>& pending) {
  for (const Use use : uses_.of(symbol)) {
    if (grammar_[use.user].reach != Reach::derived) continue;
    pending.push_back(
        {use.user, use.position + 1, grammar_.definition(use.user).productions[use.production].end, any_context});
  }
}

void PrefixParser::complete(const Item& item, Level& level, std::vector<Item>& pending) {
  if (item.origin == no_context) {
    level.complete = true;
  } else if (item.origin == any_context) {
    level.ended.push_back(item.symbol);
    level.next |= sets_.follow(item.symbol);
  } else {
    budget_.spend(levels_[item.origin].items.size());
    for (const Item& waiter : levels_[item.origin].items) {
      if (awaited(waiter) == item.symbol)
        pending.push_back({waiter.symbol, waiter.position + 1, waiter.end, waiter.origin});
    }
  }
}

/// Predicts, in the last level, only what can begin with `token`.
void PrefixParser::predict(SymbolId token) {
  Level& level = levels_.back();
  level.items.resize(level.kernel);
  if (any_of(level.ended, [&](SymbolId symbol) { return sets_.follow(symbol).contains(token); })) {
    std::vector<Item> ended;
    for (const SymbolId symbol : std::exchange(level.ended, {})) ended.push_back({symbol, 0, 0, any_context});
    close(std::move(ended), level, true);
  }
  seen_.clear();
  for (std::size_t index = 0; index < level.items.size(); ++index) {
    const SymbolId symbol = awaited(level.items[index]);
    if (!sets_.first(symbol).contains(token) || !seen_.insert(symbol)) continue;
    const Definition& definition = grammar_.definition(symbol);
    if (!budget_.spend(definition.productions.size())) return;
    for (const Production& production : definition.productions) {
      for (std::uint32_t i = production.begin; i < production.end; ++i) {
        const SymbolId next = definition.symbols[i];
        if (next == token || sets_.first(next).contains(token))
          level.items.push_back({symbol, i, production.end, size32(levels_) - 1});
        if (!sets_.nullable(next)) break;
      }
    }
  }
}

void PrefixParser::advance(SymbolId token) {
  predict(token);
  std::vector<Item> scanned;
  budget_.spend(levels_.back().items.size());
  for (const Item& item : levels_.back().items) {
    if (awaited(item) == token) scanned.push_back({item.symbol, item.position + 1, item.end, item.origin});
  }
  add_level(std::move(scanned));
}

namespace {

void walk(const Grammar& grammar, PrefixParser& parser, std::uint32_t k, std::size_t limit, Budget& budget,
          Lookahead& prefix, KSet& result) {
  const auto add = [&] {
    result.complete = result.complete && result.strings.size() < limit && budget.spend(8);
    if (result.complete) result.strings.push_back(prefix);
  };
  if (parser.is_complete()) add();
  for (const SymbolId token : in_order(grammar, parser.next_tokens())) {
    if (!result.complete) return;
    prefix.push_back(token);
    if (prefix.size() == k || token == end_of_input) {
      add();
    } else {
      parser.advance(token);
      walk(grammar, parser, k, limit, budget, prefix, result);
      parser.retreat();
    }
    prefix.pop_back();
  }
}

}  // namespace

KSet enumerate(const Grammar& grammar, PrefixParser& parser, std::uint32_t k, std::size_t limit, Budget& budget) {
  KSet result;
  Lookahead prefix;
  walk(grammar, parser, k, limit, budget, prefix, result);
  result.complete = result.complete && !budget.exhausted();
  return result;
}

KSet first_k(const Grammar& grammar, const Sets& sets, const Uses& uses, SymbolId symbol, std::uint32_t k,
             std::size_t limit, Budget& budget) {
  PrefixParser parser(grammar, sets, uses, budget);
  parser.begin_with(symbol);
  return enumerate(grammar, parser, k, limit, budget);
}

KSet follow_k(const Grammar& grammar, const Sets& sets, const Uses& uses, SymbolId symbol, std::uint32_t k,
              std::size_t limit, Budget& budget) {
  PrefixParser parser(grammar, sets, uses, budget);
  parser.begin_after(symbol);
  return enumerate(grammar, parser, k, limit, budget);
}

}  // namespace gls
