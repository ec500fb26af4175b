#include "grammar/symbol_table.h"

#include <utility>

#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

bool same_productions(const Definition& a, const Definition& b) {
  return a.symbols == b.symbols && a.broken == b.broken &&
         std::equal(a.productions.begin(), a.productions.end(), b.productions.begin(), b.productions.end(),
                    [](const Production& p, const Production& q) { return p.end == q.end; });
}

}  // namespace

SymbolTable::SymbolTable(Grammar& grammar, const Vocabulary& vocabulary)
    : grammar_(grammar), vocabulary_(vocabulary), folds_case_(grammar.notation().naming.ignores_case) {
  add(SymbolKind::terminal, NodeKind::prose, "$end");
  states_[end_of_input] = {.pinned = true, .fixed_spelling = true};
}

SymbolId SymbolTable::add(SymbolKind kind, NodeKind form, std::string_view value) {
  const SymbolId id = grammar_.size();
  if (id >= limits::names)
    throw LimitExceeded(
        formatted("The grammar is over the limit of {} rules, operators and terminals.", limits::names));
  grammar_.symbols_.grow(id + 1);
  users_.emplace_back();
  states_.emplace_back();
  Symbol& symbol = edit(id);
  symbol.kind = kind;
  symbol.form = form;
  symbol.name = symbol.value = value;
  return id;
}

SymbolId SymbolTable::intern(StringMap<SymbolId>& map, std::string_view key, NodeKind form, std::string_view value) {
  if (const auto found = map.find(key); found != map.end()) return found->second;
  const SymbolId id = add(SymbolKind::terminal, form, value);
  map.emplace(key, id);
  if (form == NodeKind::name && !vocabulary_.declared.empty()) {
    edit(id).declared = vocabulary_.declared.contains(value);
    states_[id].fixed_spelling = vocabulary_.declared_first.contains(value);
  }
  return id;
}

SymbolId SymbolTable::name(std::string_view text, bool of_token) {
  if (of_token && vocabulary_.shared_names.contains(text))
    return intern(names_, formatted("<{}>", text), NodeKind::name, text);
  return folds_case_ ? intern(names_, lower_case(text), NodeKind::name, text)
                     : intern(names_, text, NodeKind::name, text);
}

std::optional<SymbolId> SymbolTable::find_name(std::string_view text) const {
  const auto found = folds_case_ ? names_.find(lower_case(text)) : names_.find(text);
  return found == names_.end() ? std::nullopt : std::optional(found->second);
}

void SymbolTable::add_vocabulary() {
  for (const CharacterClass& each : vocabulary_.alphabet.classes) {
    classes_.push_back(add(SymbolKind::terminal, NodeKind::characters, each.spelling));
    edit(classes_.back()).characters = std::make_shared<CharacterSet>(each.characters);
    states_.back() = {.pinned = true, .fixed_spelling = true};
  }
  for (const auto& [value, spelling] : vocabulary_.all_tokens) {
    listed_tokens_.push_back(end_of_input);
    if (vocabulary_.end_names.contains(value) && spelling.empty()) continue;
    const SymbolId token = spelling.empty() ? name(value) : intern(literals_, value, NodeKind::literal, value);
    if (!spelling.empty()) edit(token).name = spelling;
    states_[token].pinned = true;
    all_tokens_.push_back(listed_tokens_.back() = token);
  }
  sort_unique(all_tokens_);
}

SymbolId SymbolTable::leaf(const Item& item, NodeId id, bool closes) {
  const Node& node = item[id];
  if (node.kind == NodeKind::characters && !classes_.empty()) return characters(item.character_sets[node.min]);
  const EmptyWords& words = vocabulary_.empty_words;
  if (words.dollar_ends && closes && item.spelling(node) == "$") return end_of_input;
  if (contains(words.spellings, item.spelling(node))) return no_symbol;
  const std::string_view value = item.value(node);
  SymbolId symbol = no_symbol;
  if (node.kind == NodeKind::name) {
    symbol = !vocabulary_.end_names.empty() && vocabulary_.end_names.contains(value) ? end_of_input
                                                                                     : name(value, node.angled);
  } else if (node.kind == NodeKind::literal) {
    symbol = literal(item, node);
  } else {
    const bool pattern = node.kind == NodeKind::pattern;
    const std::string spelling = pattern ? std::string(item.source(node)) : on_one_line(item.source(node));
    symbol = intern(descriptions_, spelling, pattern ? node.kind : NodeKind::prose, pattern ? value : spelling);
    if (!std::exchange(states_[symbol].fixed_spelling, true)) {
      edit(symbol).name = spelling;
      edit(symbol).ignores_case = node.ignores_case;
    }
  }
  note_spelling(symbol, item, node);
  return symbol;
}

SymbolId SymbolTable::literal(const Item& item, const Node& node) {
  const std::string_view value = item.value(node);
  const Alphabet& alphabet = vocabulary_.alphabet;
  if (!classes_.empty() && (alphabet.splits_strings || is_single_character(value))) {
    std::vector<SymbolId> symbols;
    for (const char32_t c : characters_of(value)) symbols.push_back(characters(CharacterSet::of(c, node.ignores_case)));
    return shared_helper(std::move(symbols), false);
  }
  const std::string key = vocabulary_.key_of(value, node.apart);
  if (const auto synonym = vocabulary_.synonyms.find(key); synonym != vocabulary_.synonyms.end())
    return intern(literals_, synonym->second, NodeKind::literal, synonym->second);
  const auto alias = vocabulary_.aliases.find(key);
  if (alias == vocabulary_.aliases.end())
    return intern(literals_, key, NodeKind::literal, vocabulary_.folds_literals ? key : value);
  return vocabulary_.end_names.contains(alias->second) ? end_of_input : name(alias->second, true);
}

std::optional<std::string> SymbolTable::spelling_of(SymbolId symbol, const Item& item, const Node& node) const {
  if (states_[symbol].fixed_spelling || grammar_[symbol].kind == SymbolKind::helper) return std::nullopt;
  if (node.marked_up) return node.angled ? formatted("<{}>", item.value(node)) : std::string(item.value(node));
  if (node.decorated) return std::string(node.mark.in(item.text));
  return node.kind == NodeKind::literal ? std::string(item.source(node)) : on_one_line(item.source(node));
}

void SymbolTable::note_spelling(SymbolId symbol, const Item& item, const Node& node) {
  const bool first_use = !std::exchange(states_[symbol].spelled, true);
  if (grammar_.name(symbol) == item.source(node) || !grammar_.is_terminal(symbol)) return;
  const auto spelling = spelling_of(symbol, item, node);
  if (!spelling || *spelling == grammar_.name(symbol)) return;
  if (first_use && !states_[symbol].pinned) {
    respell(symbol, *spelling);
  } else {
    states_[symbol].varies = true;
  }
}

void SymbolTable::respell(SymbolId symbol, std::string_view spelling) {
  edit(symbol).name = spelling;
  if (folds_case_) edit(symbol).value = spelling;
}

SymbolId SymbolTable::characters(const CharacterSet& set) {
  const auto [entry, added] = sets_.try_emplace(set, no_symbol);
  if (!added) return entry->second;
  // Classes are in the order of their first characters, and each is wholly inside the set or outside it.
  const auto first_of = [&](SymbolId each) { return grammar_[each].characters->ranges()[0].first; };
  std::vector<SymbolId> members;
  for (const CharacterRange range : set.ranges()) {
    auto each =
        std::partition_point(classes_.begin(), classes_.end(), [&](SymbolId c) { return first_of(c) < range.first; });
    for (; each != classes_.end() && first_of(*each) <= range.last; ++each) members.push_back(*each);
  }
  return entry->second = shared_helper(std::move(members), true);
}

SymbolId SymbolTable::other_tokens(std::vector<SymbolId> excluded, SymbolId more) {
  sort_unique(excluded);
  std::vector<SymbolId> members;
  std::set_difference(all_tokens_.begin(), all_tokens_.end(), excluded.begin(), excluded.end(),
                      std::back_inserter(members));
  if (more != no_symbol) members.push_back(more);
  return shared_helper(std::move(members), true);
}

SymbolId SymbolTable::untaken_tokens(const Item& item, NodeId wildcard) {
  std::vector<SymbolId> taken;
  const auto found = vocabulary_.taken_tokens.find({std::string(item.name()), wildcard});
  for (std::size_t i = 0; found != vocabulary_.taken_tokens.end() && i < found->second.size(); ++i)
    taken.push_back(listed_tokens_[found->second[i]]);
  return other_tokens(std::move(taken), leaf(item, wildcard, false));
}

SymbolId SymbolTable::shared_helper(std::vector<SymbolId> symbols, bool choice) {
  if (symbols.size() == 1) return symbols[0];
  const auto [entry, added] = shared_helpers_.try_emplace({choice, symbols}, no_symbol);
  if (!added) return entry->second;
  auto definition = std::make_shared<Definition>();
  definition->role = Role::shared;
  for (std::uint32_t i = 0; choice && i < symbols.size(); ++i) definition->productions.push_back({i, i + 1});
  if (!choice) definition->productions.push_back({0, size32(symbols)});
  definition->nodes.assign(symbols.size(), no_node);
  definition->symbols = std::move(symbols);
  entry->second = add(SymbolKind::helper, NodeKind::choice, {});
  define(entry->second, std::move(definition));
  return entry->second;
}

SymbolId SymbolTable::new_helper() {
  const SymbolId id = free_helpers_.empty() ? add(SymbolKind::helper, NodeKind::choice, {}) : pop(free_helpers_);
  edit(id).kind = SymbolKind::helper;
  return id;
}

void SymbolTable::define(SymbolId symbol, const std::shared_ptr<const Definition>& definition) {
  Symbol& entry = edit(symbol);
  const std::shared_ptr<const Definition> before = std::exchange(entry.definition, definition);
  if (!before && !definition) return;
  if (entry.kind != SymbolKind::helper) {
    entry.kind = definition ? SymbolKind::rule : SymbolKind::terminal;
  } else if (!definition) {
    entry.kind = SymbolKind::unused;
    free_helpers_.push_back(symbol);
  }
  if (before && definition && same_productions(*before, *definition)) return;
  changes.redefined.insert(symbol);
  if (!before || !definition) {
    changes.redefined.insert_all(users_[symbol]);
    changes.edges = true;
    if (entry.form == NodeKind::name) changes.terminals = true;
    // Its uses were not looked at for their spelling while it was a rule.
    if (entry.kind == SymbolKind::terminal) states_[symbol].varies = states_[symbol].spelled = true;
  }
  update_users(symbol, before.get(), definition.get());
}

void SymbolTable::check_size(std::size_t more) const {
  if (body_size_ + more > limits::symbols) {
    throw LimitExceeded(
        formatted("With its repetitions written out, the grammar is over the limit of {} symbols.", limits::symbols));
  }
}

void SymbolTable::update_users(SymbolId user, const Definition* before, const Definition* after) {
  before_.clear();
  after_.clear();
  if (before != nullptr) before_.insert_all(before->symbols);
  if (after != nullptr) after_.insert_all(after->symbols);
  body_size_ += (after != nullptr ? after->symbols.size() : 0) - (before != nullptr ? before->symbols.size() : 0);
  check_size(0);
  const auto note = [&](SymbolId symbol) {
    if (!grammar_.is_terminal(symbol)) changes.edges = true;
    if (grammar_.is_terminal(symbol) && users_[symbol].empty()) changes.terminals = true;
  };
  for (const SymbolId symbol : before_) {
    if (after_.contains(symbol)) continue;
    std::erase(users_[symbol], user);
    note(symbol);
  }
  for (const SymbolId symbol : after_) {
    if (before_.contains(symbol)) continue;
    note(symbol);
    users_[symbol].push_back(user);
  }
}

}  // namespace gls
