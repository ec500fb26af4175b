#include "notation/informal/brackets.h"

#include <array>

#include "notation/informal/weights.h"
#include "notation/informal/word_lists.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

struct Pair {
  std::size_t open = 0;
  std::size_t close = 0;
  bool has_bar = false;
};

class BracketSettler {
 public:
  explicit BracketSettler(Reader& reader) : reader_(reader), tokens_(reader.tokens) {}

  void run() {
    match_pairs();
    std::vector<std::size_t> terminals;
    for (const Pair& pair : pairs_) {
      const BracketRole role = role_of(pair.open);
      const int lean = role == BracketRole::groups ? lean_to_group(pair) : lean_to_operator(pair);
      const bool marked = reader_.dialect.marks_loops && at(pair.open).bracket == '{';
      const bool is_operator = role == BracketRole::mixed ? lean >= (marked ? odd::surely : 0) : is_operator_role(role);
      reader_.item.oddness += std::max(0, is_operator ? -lean : lean);
      // `{ a }*` shows that the braces are no loop by themselves.
      if (is_operator && role == BracketRole::operators && at(pair.open).bracket == '{' && is_repeated(pair))
        reader_.item.oddness += odd::needless_repeat;
      if (!is_operator) append(terminals, std::array{pair.open, pair.close});
    }
    for (const std::size_t index : unmatched_) {
      if (!is_operator_role(role_of(index))) terminals.push_back(index);
    }
    for (const std::size_t index : terminals) make_terminal(index);
  }

 private:
  static bool is_operator_role(BracketRole role) {
    return role == BracketRole::operators || role == BracketRole::groups;
  }

  const Token& at(std::size_t index) const {
    static const Token outside{TokenKind::bar, {}, 0};
    return index < tokens_.size() ? tokens_[index] : outside;
  }
  std::string_view text_at(std::size_t index) const { return reader_.value(at(index).node); }
  bool is_sign(std::size_t index) const {
    return at(index).kind == TokenKind::atom && at(index).node.kind == NodeKind::literal &&
           !is_word_character(first_character(text_at(index)).value);
  }
  bool is_repeated(const Pair& pair) const { return at(pair.close + 1).kind == TokenKind::postfix; }

  BracketRole role_of(std::size_t index) const {
    const Dialect& dialect = reader_.dialect;
    const char bracket = at(index).bracket;
    return bracket == '(' ? dialect.parentheses : bracket == '[' ? dialect.brackets : dialect.braces;
  }

  void match_pairs() {
    std::array<std::vector<Pair>, 3> open;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      const Token& token = tokens_[i];
      std::vector<Pair>& stack = open[token.bracket == '(' ? 0 : token.bracket == '[' ? 1 : 2];
      if (token.kind == TokenKind::open) {
        stack.push_back({i});
      } else if (token.kind == TokenKind::close && stack.empty()) {
        unmatched_.push_back(i);
      } else if (token.kind == TokenKind::close) {
        pairs_.emplace_back(pop(stack)).close = i;
      } else if (token.kind == TokenKind::bar) {
        note_bar(open, i);
      }
    }
    for (const std::vector<Pair>& stack : open) {
      for (const Pair& pair : stack) unmatched_.push_back(pair.open);
    }
  }

  /// A bar counts for the innermost pair, unless that is a part of a list of signs such as `( | )`.
  static void note_bar(std::array<std::vector<Pair>, 3>& open, std::size_t bar) {
    Pair* inner = nullptr;
    for (std::vector<Pair>& stack : open) {
      if (!stack.empty() && (inner == nullptr || stack.back().open > inner->open)) inner = &stack.back();
    }
    if (inner != nullptr && inner->open + 1 < bar) inner->has_bar = true;
  }

  /// `{ , item }`, `item { and item }` and `[ ; ]`.
  bool holds_list_part(const Pair& pair) const {
    const bool several = pair.close > pair.open + 2;
    const bool repeats_previous =
        several && at(pair.open - 1).kind == TokenKind::atom && text_at(pair.open - 1) == text_at(pair.close - 1);
    const bool repeats_next =
        several && at(pair.close + 1).kind == TokenKind::atom && text_at(pair.open + 1) == text_at(pair.close + 1);
    const bool opens_with_choice = at(pair.open + 1).bracket == '(' && at(pair.open + 3).kind == TokenKind::bar;
    return is_sign(pair.open + 1) || repeats_previous || repeats_next || opens_with_choice;
  }

  /// `if ( c ) { body }` and `id [ index ]`.
  bool looks_like_program_text(const Pair& pair) const {
    const std::string before = lower_case(text_at(pair.open - 1));
    if (at(pair.open).bracket == '{') {
      const bool after_condition = before == ")" && !reader_.dialect.has_groups();
      return after_condition || is_listed(before, "else do try main") ||
             (at(pair.open + 1).bracket == '{' && at(pair.close - 1).bracket == '{');
    }
    const std::string inside = lower_case(text_at(pair.open + 1));
    const bool index = (includes(inside, "exp") && !includes(inside, "list")) || names_token(inside) || inside == "e" ||
                       includes(inside, "num") || includes(inside, "const");
    const bool indexed = names_token(before) || is_listed(before, "array ]") || includes(before, "typ") ||
                         includes(before, "var") || includes(before, "exp");
    return index && indexed && pair.close == pair.open + 2;
  }

  /// Above zero if the pair looks like an operator, and below if like two terminals.
  int lean_to_operator(const Pair& pair) const {
    const bool signs_only = at(pair.close - 1).kind == TokenKind::bar && !pair.has_bar;
    if (pair.close == pair.open + 1 || signs_only) return -odd::surely;
    if (pair.has_bar || is_repeated(pair)) return odd::surely;
    const char bracket = at(pair.open).bracket;
    if (bracket == '(') return -odd::perhaps;
    if (holds_list_part(pair) || (bracket == '[' && opens_clause(text_at(pair.open + 1)))) return odd::likely;
    if (looks_like_program_text(pair)) return -odd::likely;
    const bool opens_way = at(pair.open - 1).kind == TokenKind::bar && at(pair.close + 1).kind != TokenKind::bar;
    const bool indexes_further = bracket == '[' && includes(lower_case(text_at(pair.open + 1)), "exp");
    return opens_way && !indexes_further ? odd::perhaps : 0;
  }

  int lean_to_group(const Pair& pair) const {
    if (pair.has_bar || is_repeated(pair)) return odd::surely;
    return holds_list_part(pair) ? -odd::surely : -odd::perhaps;
  }

  void make_terminal(std::size_t index) {
    const bool repeated = tokens_[index].kind == TokenKind::close && at(index + 1).kind == TokenKind::postfix;
    for (std::size_t i = index; i <= index + (repeated ? 1 : 0); ++i) {
      Token& token = tokens_[i];
      token.kind = TokenKind::atom;
      token.node.min = token.node.max = 0;
      if (is_single_character(text_at(i)))
        reader_.set_value(token.node, to_utf8(narrowed(first_character(text_at(i)).value)));
    }
  }

  Reader& reader_;
  std::vector<Token>& tokens_;
  std::vector<Pair> pairs_;
  std::vector<std::size_t> unmatched_;
};

}  // namespace

void settle_brackets(Reader& reader) {
  if (any_of(reader.tokens, [](const Token& token) { return token.bracket != 0; })) BracketSettler(reader).run();
}

}  // namespace gls::informal
