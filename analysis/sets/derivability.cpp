#include "sets/derivability.h"

#include "support/containers.h"

namespace gls {

std::vector<SymbolId> Derivability::update(const Grammar& grammar, const Users& users, const IdSet& redefined) {
  proof_.resize(grammar.size(), unproved);
  first_waiter_.resize(grammar.size());
  withdraw(grammar, users, redefined);
  for (const SymbolId symbol : redefined) attempt(grammar, symbol);
  for (const SymbolId symbol : held_before_) attempt(grammar, symbol);
  while (!proved_.empty()) {
    const SymbolId symbol = pop(proved_);
    for (std::uint32_t next = awaited_.contains(symbol) ? first_waiter_[symbol] : unproved; next != unproved;) {
      const Waiter waiter = waiters_[next];
      next = waiter.next;
      advance(grammar, waiter);
    }
    if (held_before_.contains(symbol)) continue;
    for (const SymbolId user : users[symbol]) attempt(grammar, user);
  }

  std::vector<SymbolId> changed;
  for (const SymbolId symbol : attempted_) {
    if (holds(symbol) != held_before_.contains(symbol)) changed.push_back(symbol);
  }
  attempted_.clear();
  held_before_.clear();
  awaited_.clear();
  waiters_.clear();
  return changed;
}

void Derivability::withdraw(const Grammar& grammar, const Users& users, const IdSet& redefined) {
  for (const SymbolId symbol : redefined) {
    if (holds(symbol)) held_before_.insert(symbol);
    proof_[symbol] = unproved;
  }
  held_before_.expand([&](SymbolId symbol) {
    for (const SymbolId user : users[symbol]) {
      if (!holds(user)) continue;
      const Definition& definition = grammar.definition(user);
      if (proof_[user] == definition.productions.size() || !contains(definition.body(proof_[user]), symbol)) continue;
      proof_[user] = unproved;
      held_before_.insert(user);
    }
  });
}

void Derivability::attempt(const Grammar& grammar, SymbolId symbol) {
  if (holds(symbol) || !attempted_.insert(symbol) || !grammar.is_defined(symbol)) return;
  const Definition& definition = grammar.definition(symbol);
  if (definition.broken && terminals_have_it_) {
    proof_[symbol] = size32(definition.productions);
    proved_.push_back(symbol);
  }
  for (std::uint32_t i = 0; i < definition.productions.size() && !holds(symbol); ++i) {
    advance(grammar, {symbol, i, definition.productions[i].begin, unproved});
  }
}

void Derivability::advance(const Grammar& grammar, Waiter waiter) {
  if (holds(waiter.symbol)) return;
  const Definition& definition = grammar.definition(waiter.symbol);
  for (; waiter.position < definition.productions[waiter.production].end; ++waiter.position) {
    const SymbolId next = definition.symbols[waiter.position];
    if (holds(next)) continue;
    if (grammar.is_terminal(next)) {
      if (terminals_have_it_) continue;
      return;
    }
    waiter.next = awaited_.insert(next) ? unproved : first_waiter_[next];
    first_waiter_[next] = size32(waiters_);
    waiters_.push_back(waiter);
    return;
  }
  proof_[waiter.symbol] = waiter.production;
  proved_.push_back(waiter.symbol);
}

}  // namespace gls
