#include "run/tool_lexer.h"

#include <utility>

#include "notation/tokens/token_graph.h"
#include "notation/tokens/token_groups.h"
#include "run/longest_match.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

bool is_literal_rule(const Item& item) {
  const NodeId only = sole_element(item);
  return only != no_node && item[only].kind == NodeKind::literal;
}

/// The size of the comment at the start of a text, or 0. One that is never closed is none.
std::size_t size_of_comment(const InputComment& comment, std::string_view text) {
  std::size_t depth = 1;
  for (std::size_t at = comment.opener.size(); at < text.size();) {
    const std::string_view rest = text.substr(at);
    const bool closes = rest.starts_with(comment.closer);
    const bool opens = !closes && comment.nested && rest.starts_with(comment.opener);
    at += closes ? comment.closer.size() : opens ? comment.opener.size() : 1;
    depth += opens ? 1 : 0;
    if (closes && --depth == 0) return at;
  }
  return 0;
}

}  // namespace

/// The state of one input.
class ToolLexer::Run {
 public:
  Run(const ToolLexer& lexer, std::string_view text, Budget& budget)
      : lexer_(lexer),
        meaning_(lexer.grammar_.notation().meaning),
        text_(text),
        budget_(budget),
        modes_{meaning_.default_mode} {}

  std::vector<InputToken> run() {
    // Empty tokens may change the mode, but a long series of them never ends.
    constexpr int most_empty_tokens = 100;
    for (int empty = 0; offset_ < text_.size() && budget_.spend();) {
      if (begin_ == offset_ && skip_comment_or_blank()) continue;
      const std::uint32_t before = offset_;
      const auto match = empty < most_empty_tokens ? matcher().find(text_.substr(offset_)) : std::nullopt;
      const bool useful = match && (match->size > 0 || !match->actions.empty());
      if (!(useful ? take(*match) : take_stray_text())) break;
      empty = offset_ == before ? empty + 1 : 0;
    }
    if (begin_ < offset_ && offset_ == text_.size()) tokens_.push_back({no_symbol, {begin_, offset_}});
    tokens_.push_back({end_of_input, {size32(text_), size32(text_)}});
    return std::move(tokens_);
  }

 private:
  const Mode& mode() const {
    static const Mode none;
    const auto found = lexer_.modes_.find(modes_.back());
    return found == lexer_.modes_.end() ? none : found->second;
  }

  LongestMatch& matcher() {
    return matchers_.try_emplace(&mode(), lexer_.automaton_, mode().starts, budget_).first->second;
  }

  bool skip_comment_or_blank() {
    std::size_t size = meaning_.lexer == Meaning::Lexer::literals_first && text_[offset_] == ' ' ? 1 : 0;
    for (const InputComment& comment : lexer_.comments_) {
      if (size > 0 || !text_.substr(offset_).starts_with(comment.opener)) continue;
      size = size_of_comment(comment, text_.substr(offset_));
      if (size == 0) budget_.spend((text_.size() - offset_) / 4);
    }
    begin_ = offset_ += static_cast<std::uint32_t>(size);
    return size > 0;
  }

  /// Each returns whether to go on.
  bool emit(SymbolId symbol) {
    tokens_.push_back({symbol, {std::exchange(begin_, offset_), offset_}});
    return symbol != no_symbol;
  }

  bool take_stray_text() {
    const Character first = first_character(text_.substr(offset_));
    offset_ += first.size;
    if (lexer_.has_typed_names_ && is_space(first.value)) {
      begin_ = offset_;
      return true;
    }
    while (lexer_.stray_ == no_symbol && is_word_character(first.value) &&
           is_word_character(first_character(text_.substr(offset_)).value))
      offset_ += first_character(text_.substr(offset_)).size;
    return emit(lexer_.stray_);
  }

  bool take(const LongestMatch::Match& match) {
    using Action = TokenAction::Kind;
    Rule rule = mode().rules[match.rule];
    offset_ += static_cast<std::uint32_t>(match.size);
    Action outcome = Action::retype;
    for (const TokenAction* action : match.actions) {
      const std::string_view name = action->argument;
      if (action->kind == Action::skip || action->kind == Action::more || action->kind == Action::retype)
        outcome = action->kind;
      if (action->kind == Action::hide) rule.skipped = true;
      if (action->kind == Action::retype) rule.symbol = lexer_.symbol_named(action->argument);
      if (action->kind == Action::enter_mode) modes_.back() = name;
      if (action->kind == Action::push_mode) modes_.push_back(name);
      if (action->kind == Action::pop_mode && modes_.size() == 1) return emit(no_symbol);
      if (action->kind == Action::pop_mode) modes_.pop_back();
    }
    if (outcome == Action::more) return true;
    if (outcome != Action::skip && !rule.skipped) return emit(rule.symbol);
    begin_ = offset_;
    return true;
  }

  const ToolLexer& lexer_;
  const Meaning& meaning_;
  std::string_view text_;
  Budget& budget_;
  std::vector<std::string_view> modes_;
  std::map<const Mode*, LongestMatch> matchers_;
  std::vector<InputToken> tokens_;
  /// The token under way, which `more` can make of several matches.
  std::uint32_t begin_ = 0;
  std::uint32_t offset_ = 0;
};

bool ToolLexer::suits(const Grammar& grammar) {
  const Meaning& meaning = grammar.notation().meaning;
  if (meaning.lexer == Meaning::Lexer::patterns) return false;
  bool defines_tokens =
      meaning.input_comments != nullptr && !meaning.input_comments(Outline(grammar.sources())).empty();
  grammar.sources().for_each_item(
      [&](ItemRef, const Item& item) { defines_tokens = defines_tokens || item.kind == ItemKind::token_rule; });
  return defines_tokens;
}

ToolLexer::ToolLexer(const Grammar& grammar) : grammar_(grammar), outline_(grammar.sources()), automaton_(outline_) {
  const Meaning& meaning = grammar.notation().meaning;
  if (const std::vector<Place> uses = TokenGraph(outline_).left_recursive_uses(); !uses.empty()) {
    throw LimitExceeded(formatted("The token {} is left-recursive, so matching it would never end.",
                                  in_backticks(grammar.sources()[uses[0].item].name())));
  }
  ignores_case_ = ignores_case_throughout(grammar.sources());
  if (meaning.input_comments != nullptr) comments_ = meaning.input_comments(outline_);
  for (const SymbolId token : grammar.terminals()) {
    const Symbol& symbol = grammar[token];
    if (symbol.form == NodeKind::name) named_[symbol.value] = token;
    if (symbol.form == NodeKind::literal) unplaced_literals_[symbol.value] = token;
    if (symbol.form == NodeKind::literal && meaning.lexer != Meaning::Lexer::as_written) add_literal(symbol.value);
    if (symbol.form == NodeKind::prose && meaning.wildcard == Meaning::Wildcard::other_token) stray_ = token;
  }
  if (meaning.lexer == Meaning::Lexer::literals_first) add_token_rules(true);
  add_token_rules(false);
  add_undefined_tokens();
}

void ToolLexer::add(std::string_view mode, Rule rule, TokenAutomaton::StateId start) {
  Mode& into = modes_[std::string(mode)];
  into.rules.push_back(rule);
  into.starts.push_back(start);
}

void ToolLexer::add_literal(std::string_view text) {
  const auto found = unplaced_literals_.find(text);
  if (found == unplaced_literals_.end()) return;
  add(grammar_.notation().meaning.default_mode, {found->second}, automaton_.add_literal(text, ignores_case_));
  unplaced_literals_.erase(found);
}

SymbolId ToolLexer::symbol_named(std::string_view name) const {
  if (is_listed(name, grammar_.notation().naming.end_of_input)) return end_of_input;
  const auto found = named_.find(name);
  return found == named_.end() ? no_symbol : found->second;
}

void ToolLexer::add_token_rules(bool literals) {
  const auto& option = grammar_.options().skip;
  for_each_item_in_group(grammar_.sources(), [&](ItemRef ref, const Item& item, const TokenGroup& group) {
    for (const Node& node : item.nodes) {
      if (item.kind == ItemKind::rule && node.kind == NodeKind::literal) add_literal(item.value(node));
    }
    if (item.kind != ItemKind::token_rule || item.fragment || (literals && !is_literal_rule(item))) return;
    if (outline_.find(item.name())->ref.file != ref.file) return;  // An imported rule that is overruled.
    const bool guarded = any_of(item.nodes, [&](const Node& node) { return node.evaluated; });
    if (guarded)
      doubts_.push_back({{ref, item.head.range},
                         formatted("The predicate in {} is not run, and counts as true.", in_backticks(item.name()))});
    const bool skipped = (item.skipped && item.actions.empty()) || (option && contains(*option, item.name()));
    const auto start = automaton_.add_rule(item, item.ignores_case.value_or(group.ignores_case));
    for (const std::string_view mode : group.modes) add(mode, {symbol_named(item.name()), skipped}, start);
  });
}

void ToolLexer::add_undefined_tokens() {
  StringSet made;
  grammar_.sources().for_each_item([&](ItemRef, const Item& item) {
    if (item.kind == ItemKind::token_rule && !item.fragment) made.emplace(item.name());
    for (const TokenAction& action : item.actions) {
      if (action.kind == TokenAction::Kind::retype) made.insert(action.argument);
    }
  });
  for (const SymbolId token : grammar_.terminals()) {
    const Symbol& symbol = grammar_[token];
    if (symbol.form != NodeKind::name || made.contains(symbol.value) || outline_.find(symbol.value) != nullptr)
      continue;
    has_typed_names_ = true;
    add(grammar_.notation().meaning.default_mode, {token}, automaton_.add_literal(symbol.value, false));
  }
}

std::vector<InputToken> ToolLexer::run(std::string_view text, Budget& budget) const {
  return Run(*this, text, budget).run();
}

}  // namespace gls
