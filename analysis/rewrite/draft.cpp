#include "rewrite/draft.h"

#include "grammar/occurrences.h"
#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

bool has_only_actions(const Alternative& alternative) {
  return !alternative.terms.empty() && all_of(alternative.terms, [](const Term& term) {
    return term.kind == Term::Kind::attachment && !term.is_new_rank() &&
           term.origin.syntax().attachment == Attachment::action;
  });
}

}  // namespace

std::string Draft::shown(SymbolId rule) const { return in_backticks(show_rule(grammar(), ancestor(rule))); }

const Precedence& Draft::precedence() const {
  return known_->precedence ? *known_->precedence : known_->precedence.emplace(grammar());
}

bool Draft::has_any_rival_operators() const {
  if (!known_->has_rivals)
    known_->has_rivals = any_of(grammar().rules(), [&](SymbolId rule) { return has_rival_operators(grammar(), rule); });
  return *known_->has_rivals;
}

Alternatives Draft::get(SymbolId rule) const {
  if (const auto found = rules_.find(rule); found != rules_.end()) return found->second.alternatives;
  if (grammar().definition(rule).broken) throw Refusal(formatted("{} has a syntax error.", shown(rule)));
  return read_rule(grammar(), rule);
}

void Draft::set(SymbolId rule, Alternatives alternatives) {
  if (!is_new(rule) && grammar().definition(rule).parts.back()->ref.file != 0)
    throw Refusal(formatted("{} is defined in another file.", shown(rule)));
  check_size(size_of(alternatives));
  rules_[rule].alternatives = std::move(alternatives);
}

SymbolId Draft::add_rule(SymbolId parent, std::string_view purpose, bool nullable) {
  check_size(std::size_t{added_} * 10);
  const SymbolId id = grammar().size() + added_++;
  rules_[id] = {{}, false, ancestor(parent), purpose, nullable, is_new(parent) ? rules_.at(parent).family : no_symbol};
  return id;
}

SymbolId Draft::add_named_rule(SymbolId parent, std::string_view name) {
  const SymbolId id = add_rule(parent, name, false);
  return rules_[id].family = id;
}

void Draft::absorb(Draft&& other) {
  const auto renumbered = [&](SymbolId id) { return id != no_symbol && is_new(id) ? id + added_ : id; };
  for (auto& [id, rule] : other.rules_) {
    for_each_term(rule.alternatives, [&](Term& term) { term.symbol = renumbered(term.symbol); });
    rule.family = renumbered(rule.family);
    rules_[renumbered(id)] = std::move(rule);
  }
  added_ += other.added_;
  append(vouched_, other.vouched_);
}

void Draft::remove(SymbolId rule) {
  if (is_new(rule)) {
    rules_.erase(rule);
    return;
  }
  set(rule, {});
  rules_[rule].removed = true;
}

void Draft::tidy() {
  for (auto& [id, rule] : rules_) drop_idle_brackets(rule.alternatives, false);
}

/// What stays whatever uses it: the start symbols, what was not derived before, and what is not ours to remove.
const IdSet& Draft::pinned() const {
  if (known_->pinned) return *known_->pinned;
  const Grammar& all = grammar();
  IdSet& kept = known_->pinned.emplace();
  kept.insert_all(all.starts());
  const StringSet mentioned = mentioned_names(all);
  for (const SymbolId rule : all.rules()) {
    if (mentioned.contains(all.name(rule))) kept.insert(rule);
    const Definition& definition = all.definition(rule);
    if (all[rule].reach != Reach::derived || definition.parts.back()->ref.file != 0 || definition.broken)
      kept.insert(rule);
    for (const auto& part : definition.parts) kept.insert_all(part->mentions);
  }
  return kept;
}

bool Draft::is_needed_outside(SymbolId rule, const IdSet& among) const {
  return pinned().contains(rule) || any_of(analysis_->uses().of(rule), [&](Use use) {
           return !among.contains(grammar().definition(use.user).owner);
         });
}

void Draft::remove_orphans() {
  IdSet among;
  among.insert_all(grammar().rules());
  keep_only(pinned(), among);
}

void Draft::remove_orphans_among(const std::vector<SymbolId>& rules) {
  IdSet among;
  among.insert_all(rules);
  for (const auto& [id, rule] : rules_) {
    if (!is_new(id)) among.insert(id);
  }
  IdSet kept;
  for (const SymbolId rule : among) {
    if (is_needed_outside(rule, among)) kept.insert(rule);
  }
  keep_only(std::move(kept), among);
}

/// Of the rules of `among` and the new ones, keeps what `kept` leads to.
void Draft::keep_only(IdSet kept, const IdSet& among) {
  const Grammar& all = grammar();
  kept.expand([&](SymbolId symbol) {
    const auto found = rules_.find(symbol);
    if (found != rules_.end()) {
      for_each_term(found->second.alternatives, [&](const Term& term) {
        if (term.kind == Term::Kind::symbol) kept.insert(term.symbol);
        if (term.kind == Term::Kind::opaque) {
          for (const SymbolId inner : term.origin.part->symbols) kept.insert(inner == no_symbol ? end_of_input : inner);
        }
      });
    } else if (all.is_defined(symbol) && (!all.is_rule(symbol) || among.contains(symbol))) {
      kept.insert_all(all.definition(symbol).symbols);
    }
  });
  std::erase_if(rules_, [&](const auto& entry) { return is_new(entry.first) && !kept.contains(entry.first); });
  for (const SymbolId rule : among) {
    if (!kept.contains(rule)) remove(rule);
  }
}

const IdSet& Draft::rules_with_code() const {
  if (known_->with_code) return *known_->with_code;
  IdSet& rules = known_->with_code.emplace();
  const auto is_code = [](const Node& node) { return node.is_code(); };
  for (const SymbolId rule : grammar().rules()) {
    if (any_of(grammar().definition(rule).parts,
               [&](const auto& part) { return part->item->decorated || any_of(part->item->nodes, is_code); }))
      rules.insert(rule);
  }
  rules.expand([&](SymbolId rule) {
    for (const Use use : analysis_->uses().of(rule)) rules.insert(grammar().definition(use.user).owner);
  });
  return rules;
}

bool Draft::runs_code(const Terms& terms) const {
  return any_of(terms, [&](const Term& term) {
    if (term.kind == Term::Kind::attachment) return term.origin.syntax().is_code();
    if (is_rule(term.symbol)) return rules_with_code().contains(ancestor(term.symbol));
    return any_of(term.alternatives, [&](const Alternative& inner) { return runs_code(inner.terms); });
  });
}

bool Draft::nullable(const Term& term) const {
  switch (term.kind) {
    case Term::Kind::symbol:
      return is_new(term.symbol) ? rules_.at(term.symbol).nullable : analysis_->sets().nullable(term.symbol);
    case Term::Kind::attachment:
      return true;
    case Term::Kind::opaque:
      throw Refusal(formatted("A rewrite cannot look into {}.", in_backticks(term.origin.text())));
    default:
      return term.min == 0 || nullable(term.alternatives);
  }
}

bool Draft::nullable(const Terms& terms, std::size_t from) const {
  return all_of(std::span(terms).subspan(from), [&](const Term& term) { return nullable(term); });
}

bool Draft::nullable(const Alternatives& alternatives) const {
  return any_of(alternatives, [&](const Alternative& alternative) { return nullable(alternative.terms); });
}

Terms Draft::choice(Alternatives alternatives, SymbolId parent, std::string_view purpose) {
  remove_duplicates(alternatives);
  if (alternatives.size() == 1) return std::move(alternatives[0].terms);
  const auto takes_tokens = [&](const Alternative& each) { return !nullable(each.terms); };
  // One that only runs actions goes last like an empty one, so that the nearest `if` takes a dangling `else`.
  const bool one_only_acts =
      any_of(alternatives, has_only_actions) &&
      std::count_if(alternatives.begin(), alternatives.end(), takes_tokens) + 1 == std::ssize(alternatives);
  // A parser that tries them in order never gets past one that can be empty.
  if (one_only_acts || grammar().target() == Target::javacc)
    std::stable_partition(alternatives.begin(), alternatives.end(), takes_tokens);
  const auto empty = std::stable_partition(alternatives.begin(), alternatives.end(),
                                           [](const Alternative& each) { return !each.terms.empty(); });
  if (empty == alternatives.end() && style_->groups) return {group_term(std::move(alternatives))};
  if (empty != alternatives.end() && style_->option != Form::none) {
    alternatives.pop_back();
    return {repeat_term(std::move(alternatives), 0, 1)};
  }
  const SymbolId rule = add_rule(parent, purpose, nullable(alternatives));
  set(rule, std::move(alternatives));
  return {symbol_term(rule)};
}

Terms Draft::loop(Alternatives body, SymbolId parent) {
  remove_duplicates(body);
  if (body.empty()) return {};
  if (style_->loop != Form::none) return {repeat_term(std::move(body), 0, unbounded)};
  const SymbolId rule = add_rule(parent, "tail", true);
  for (Alternative& alternative : body) alternative.terms.push_back(symbol_term(rule));
  body.emplace_back();
  set(rule, std::move(body));
  return {symbol_term(rule)};
}

std::ptrdiff_t Draft::growth() const {
  std::size_t before = 0;
  std::size_t after = 0;
  for (const auto& [id, rule] : rules_) {
    before += is_new(id) ? 0 : 1 + size_of(read_rule(grammar(), id));
    after += rule.removed ? 0 : 1 + size_of(rule.alternatives);
  }
  return static_cast<std::ptrdiff_t>(after) - static_cast<std::ptrdiff_t>(before);
}

void Draft::check_size(std::size_t size) {
  constexpr std::size_t most_symbols = 200'000;
  if (size > most_symbols) throw Refusal(formatted("The result would have more than {} symbols.", most_symbols));
}

std::vector<SymbolId> rules_on_cycle(const Grammar& grammar, const Sets& sets, SymbolId rule) {
  std::vector<SymbolId> members = *sets.cycle(rule);
  std::erase_if(members, [&](SymbolId each) { return !grammar.is_rule(each); });
  const auto place = [&](SymbolId each) { return grammar.sources().locate(grammar.definition(each).parts[0]->head()); };
  std::sort(members.begin(), members.end(), [&](SymbolId a, SymbolId b) { return place(a) < place(b); });
  return members;
}

OpenDecision::OpenDecision(const Draft& draft, SymbolId decision)
    : rule(draft.grammar().definition(decision).owner), whole(draft.get(rule)), choice(&whole) {
  const Definition& definition = draft.grammar().definition(decision);
  if (decision != rule) choice = open_choice(whole, {definition.parts[0].get(), definition.node});
  if (choice == nullptr) throw Refusal("This stands inside an exception or a `#` list.");
}

}  // namespace gls
