#include "run/lexer.h"

#include "run/lexicon.h"
#include "run/unused_patterns.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

bool can_begin_with_blank(const Lexer& lexer, TokenAutomaton::StateId start) {
  Budget budget(1'000'000);
  LongestMatch matcher(lexer.automaton, {start}, budget);
  return any_of(std::u32string_view(U" \t\r\n"), [&](char32_t c) { return !matcher.is_dead(matcher.advance(0, c)); });
}

void mark_contested(Lexer& lexer, const std::vector<std::size_t>& patterns) {
  constexpr std::size_t most_compared = 1000;
  Lexer::Mode& mode = lexer.modes[0];
  if (patterns.size() > most_compared) {
    lexer.doubts.push_back({lexer.outline.top(), formatted("Only the first {} patterns are checked for overlap. The "
                                                           "others never give way to a token that the parser expects.",
                                                           most_compared)});
  }
  for (std::size_t i = 0; i < std::min(patterns.size(), most_compared); ++i) {
    for (const std::size_t earlier : std::span(patterns).first(i)) {
      Lexer::Rule& one = mode.rules[earlier];
      Lexer::Rule& other = mode.rules[patterns[i]];
      if (one.symbol != other.symbol && (one.claim == Lexer::Claim::sole || other.claim == Lexer::Claim::sole) &&
          lexer.automaton.overlap(mode.starts[earlier], mode.starts[patterns[i]]))
        one.claim = other.claim = Lexer::Claim::contested;
    }
  }
  for (const std::size_t index : patterns) {
    if (mode.rules[index].claim == Lexer::Claim::contested && can_begin_with_blank(lexer, mode.starts[index]))
      mode.rules[index].claim = Lexer::Claim::free_text;
  }
}

void add_pattern_rules(Lexer& lexer) {
  using Kind = Lexicon::Entry::Kind;
  const Lexicon lexicon = make_lexicon(lexer.grammar);
  lexer.doubts = lexicon.unusable;
  append(lexer.doubts, lexicon.guesses);
  std::vector<std::size_t> used_patterns;
  for (const Lexicon::Entry& entry : lexicon.entries) {
    if (const auto fault = entry.kind == Kind::pattern ? find_fault_of_pattern(entry.text) : std::nullopt) {
      (entry.verbatim ? lexer.bad_patterns : lexer.doubts)
          .push_back(
              {entry.place, formatted("RE2 cannot take this pattern: {}. It has no lookaround and no backreferences.",
                                      abbreviated(*fault, 100))});
      continue;
    }
    const auto start =
        entry.kind == Kind::pattern ? lexer.automaton.add_pattern(parse_pattern(entry.text, entry.ignores_case))
        : entry.kind == Kind::characters
            ? lexer.automaton.add_pattern({Pattern::Kind::characters, *lexer.grammar[entry.symbol].characters})
            : lexer.automaton.add_literal(entry.text, entry.ignores_case);
    if (entry.symbol == no_symbol && !entry.skipped && entry.verbatim)
      lexer.unused_rules.push_back({std::string(lexer.grammar.sources()[entry.place.item].name()), start});
    if (entry.idle) continue;
    if (entry.kind == Kind::pattern && !entry.skipped && entry.symbol != no_symbol)
      used_patterns.push_back(lexer.modes[0].rules.size());
    lexer.add(lexer.modes[0].name, {entry.symbol, entry.skipped}, start);
  }
  mark_contested(lexer, used_patterns);
  lexer.takes_words = lexicon.skips_blanks;
  if (lexicon.skips_blanks) lexer.skip_blanks();
}

}  // namespace

Lexer::Lexer(const Grammar& of) : grammar(of), outline(of.sources()), automaton(outline) {
  mode_named(of.notation().meaning.default_mode);
  for (const SymbolId token : of.terminals()) {
    if (of[token].form == NodeKind::name) named[of[token].value] = token;
  }
  has_tool_lexer(of) ? add_tool_rules(*this) : add_pattern_rules(*this);
}

Lexer::Mode& Lexer::mode_named(std::string_view name) {
  const auto found = std::find_if(modes.begin(), modes.end(), [&](const Mode& each) { return each.name == name; });
  return found != modes.end() ? *found : modes.emplace_back(Mode{std::string(name), {}, {}});
}

void Lexer::add(std::string_view mode, Rule rule, TokenAutomaton::StateId start) {
  Mode& into = mode_named(mode);
  into.rules.push_back(rule);
  into.starts.push_back(start);
}

void Lexer::skip_blanks() {
  const auto start = automaton.add_pattern({Pattern::Kind::characters, white_space()});
  for (const Mode& mode : modes) add(mode.name, {no_symbol, true}, start);
}

SymbolId Lexer::symbol_named(std::string_view name) const {
  if (is_listed(name, grammar.notation().naming.end_of_input)) return end_of_input;
  const auto found = named.find(name);
  return found == named.end() ? no_symbol : found->second;
}

Lexer::Effect Lexer::effect_of(const Mode& mode, const LongestMatch::Ending& ending) const {
  using Action = TokenAction::Kind;
  const Rule& rule = mode.rules[ending.rule];
  Effect effect{Effect::Kind::token, rule.symbol, rule.claim, ending.context, {}};
  bool hidden = rule.skipped;
  for (const TokenAction* action : ending.actions) {
    const auto target = static_cast<std::uint32_t>(
        std::find_if(modes.begin(), modes.end(), [&](const Mode& each) { return each.name == action->argument; }) -
        modes.begin());
    if (action->kind == Action::skip) effect.kind = Effect::Kind::skip;
    if (action->kind == Action::more) effect.kind = Effect::Kind::more;
    if (action->kind == Action::hide) hidden = true;
    if (action->kind == Action::retype) effect.kind = Effect::Kind::token;
    if (action->kind == Action::retype) effect.symbol = symbol_named(action->argument);
    if (action->kind == Action::enter_mode) effect.changes.push_back({ModeChange::Kind::enter, target});
    if (action->kind == Action::push_mode) effect.changes.push_back({ModeChange::Kind::push, target});
    if (action->kind == Action::pop_mode) effect.changes.push_back({ModeChange::Kind::pop, 0});
  }
  if (hidden && effect.kind == Effect::Kind::token) effect.kind = Effect::Kind::skip;
  if (effect.kind != Effect::Kind::token) effect.symbol = no_symbol;
  return effect;
}

bool Lexer::is_contextual() const {
  return any_of(modes[0].rules, [](const Rule& rule) { return rule.claim != Claim::sole; });
}

}  // namespace gls
