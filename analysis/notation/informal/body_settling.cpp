// What shows only in a whole body: whether dots are a range, and whether a line break parts two alternatives.
#include "notation/informal/body_tokens.h"
#include "notation/informal/brackets.h"
#include "notation/informal/weights.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

class DotSettler {
 public:
  explicit DotSettler(Reader& reader) : reader_(reader), tokens_(reader.tokens) {}

  void run() {
    std::vector<Token> settled;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      const bool dots = is(i, TokenKind::dots);
      const std::size_t from = dots && is_separator(i - 1) ? i - 2 : i - 1;
      const std::size_t to = dots && is_separator(i + 1) ? i + 2 : i + 1;
      const bool dash = is(i, TokenKind::minus) || (character_at(i) == '-' && !tokens_[i].node.quoted);
      if ((dots || dash) && is_range(from, to, dots)) {
        // The tree's builder takes a range with no bars in it.
        if (from + 2 == i) settled.pop_back();
        settled.back().node.kind = tokens_[to].node.kind = NodeKind::literal;
        settled.emplace_back(tokens_[i]).kind = TokenKind::dots;
        i = to - 1;
      } else if (dots && repeats_whole_option(i)) {
        reader_.assume(tokens_[i].node.range,
                       "These dots are read as repeating all that is in the brackets, and not only the last symbol.");
        const Token& close = settled.emplace_back(tokens_[++i]);
        settled.push_back(as_repetition(close));
      } else {
        settled.push_back(dots ? settle_alone(i) : tokens_[i]);
      }
    }
    tokens_ = std::move(settled);
  }

 private:
  bool is(std::size_t index, TokenKind kind) const { return index < tokens_.size() && tokens_[index].kind == kind; }

  char32_t character_at(std::size_t index) const {
    if (!is(index, TokenKind::atom)) return 0;
    const Node& node = tokens_[index].node;
    const bool plain = node.kind == NodeKind::literal || (node.kind == NodeKind::name && !node.angled);
    return plain && is_single_character(reader_.value(node)) ? first_character(reader_.value(node)).value : 0;
  }

  bool is_separator(std::size_t index) const {
    return is(index, TokenKind::bar) || is(index, TokenKind::comma) ||
           (character_at(index) == ',' && !tokens_[index].node.quoted);
  }

  bool is_range(std::size_t from, std::size_t to, bool dots) const {
    const char32_t first = character_at(from);
    const char32_t last = character_at(to);
    if (first == 0 || last == 0) return false;
    if (tokens_[from].node.quoted && tokens_[to].node.quoted) {
      const bool alphanumeric = is_word_character(first) && is_word_character(last);
      return dots ? first < last || alphanumeric : first < last && alphanumeric;
    }
    const bool listed = to > from + 2;
    const bool alike =
        is_digit(first) ? is_digit(last) : is_letter(first) && is_letter(last) && is_lower(first) == is_lower(last);
    return dots && alike && first < last && (listed || is_in(first, U"aA01аА"));
  }

  /// `[ , item ... ]`
  bool repeats_whole_option(std::size_t dots) const {
    if (dots < 3 || !is(dots + 1, TokenKind::close) || !is(dots - 1, TokenKind::atom) || !is(dots - 3, TokenKind::open))
      return false;
    return tokens_[dots - 3].bracket == '[' && is_in(character_at(dots - 2), U",;");
  }

  static Token as_repetition(Token token) {
    token.kind = TokenKind::postfix;
    token.bracket = 0;
    token.node.min = 1;
    token.node.max = unbounded;
    return token;
  }

  Token settle_alone(std::size_t index) {
    Token token = tokens_[index];
    const bool two = reader_.value(token.node) == "..";
    const bool after_sign = character_at(index - 1) != 0 && !tokens_[index - 1].node.quoted;
    const bool after_operand = is(index - 1, TokenKind::close) || (is(index - 1, TokenKind::atom) && !after_sign);
    const bool has_operators =
        reader_.dialect.angled_names || reader_.dialect.quotes_punctuation || is(index - 1, TokenKind::close);
    if (after_operand && has_operators && !two) return as_repetition(token);
    if (!two && (is(index - 1, TokenKind::bar) || index == 0))
      reader_.assume(token.node.range,
                     "These dots are read as a terminal. If they stand for more alternatives, the sets lack those.");
    token.kind = TokenKind::atom;
    return token;
  }

  Reader& reader_;
  std::vector<Token>& tokens_;
};

/// Calls `visit(index, width)` for each token that opens a line outside all brackets, with the width of the line above.
template <typename Visit>
void for_each_opening_token(const Reader& reader, Visit visit) {
  for_each_line_break(reader, [&](const Token* before, const Token& after, int depth) {
    if (before == nullptr || depth > 0) return;
    const std::uint32_t end = before->node.range.end;
    visit(static_cast<std::size_t>(&after - reader.tokens.data()), end - line_start(reader.text({0, end}), end));
  });
}

bool hangs(const Reader& reader) {
  return has_line_break(reader.text({reader.item.arrow.end, reader.tokens[0].node.range.begin}));
}

/// Puts a bar of no width before each of these tokens.
void insert_bars(Reader& reader, const std::vector<std::size_t>& places) {
  std::vector<Token> tokens;
  auto place = places.begin();
  for (std::size_t i = 0; i < reader.tokens.size(); ++i) {
    if (place != places.end() && *place == i) {
      const std::uint32_t begin = reader.tokens[i].node.range.begin;
      tokens.push_back({TokenKind::bar, {.range = {begin, begin}}, 0});
      ++place;
    }
    tokens.push_back(reader.tokens[i]);
  }
  reader.tokens = std::move(tokens);
}

/// The `one of` of the standards of C and Java.
bool settle_listed_terminals(Reader& reader) {
  std::vector<Token>& tokens = reader.tokens;
  if (tokens.size() < 3 || reader.value(tokens[0].node) != "one" || reader.value(tokens[1].node) != "of" ||
      tokens[0].node.quoted)
    return false;
  reader.item.comments.push_back({tokens[0].node.range.begin, tokens[1].node.range.end});
  std::sort(reader.item.comments.begin(), reader.item.comments.end());
  tokens.erase(tokens.begin(), tokens.begin() + 2);
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    tokens[i].kind = TokenKind::atom;
    tokens[i].bracket = 0;
    if (i > 0) places.push_back(i);
  }
  insert_bars(reader, places);
  return true;
}

void settle_lines(Reader& reader) {
  constexpr std::uint32_t full_line = 56;
  const std::vector<Token>& tokens = reader.tokens;
  const bool hanging = hangs(reader);
  std::vector<std::size_t> places;
  bool has_bars = false;
  int wraps = 0;
  int late = 0;
  for_each_opening_token(reader, [&](std::size_t index, std::uint32_t width) {
    const TokenKind before = tokens[index - 1].kind;
    const TokenKind kind = tokens[index].kind;
    has_bars = has_bars || before == TokenKind::bar || kind == TokenKind::bar;
    const bool ends = before == TokenKind::atom || before == TokenKind::close || before == TokenKind::postfix;
    const bool begins =
        (kind == TokenKind::atom && tokens[index].node.kind != NodeKind::attachment) || kind == TokenKind::open;
    if (!ends || !begins) return;
    places.push_back(index);
    wraps += width >= full_line ? 0 : hanging ? odd::early_wrap : 1;
    late += width >= full_line && !hanging ? odd::late_alternative : 0;
  });
  if (!reader.dialect.lines_are_alternatives) {
    reader.item.oddness += has_bars ? 0 : wraps;
  } else if (!places.empty()) {
    const bool marked = has_bars || !reader.item.terminator.empty();
    reader.item.oddness += late + (marked ? odd::bars_and_lines + wraps : 0);
    insert_bars(reader, places);
  }
}

/// A bar at the end of one line and another at the start of the next.
void drop_doubled_bars(Reader& reader) {
  std::vector<Token> kept;
  for (const Token& token : reader.tokens) {
    const bool doubled = token.kind == TokenKind::bar && kept.size() > 1 && kept.back().kind == TokenKind::bar &&
                         kept.end()[-2].kind != TokenKind::bar;
    const std::string_view gap = doubled ? reader.text({kept.end()[-2].node.range.end, token.node.range.begin}) : "";
    if (has_line_break(gap) && trim(gap.substr(0, gap.find_first_of("\r\n"))) == "|" && trim(gap) == "|") {
      reader.assume(kept.back().node.range,
                    "This `|` and the one on the next line are read as one. For an empty alternative, write `ε`.");
      kept.pop_back();
    }
    kept.push_back(token);
  }
  reader.tokens = std::move(kept);
}

/// In `λ x . M` it is no empty string.
void settle_lambdas(Reader& reader) {
  for (std::size_t i = 0; i + 1 < reader.tokens.size(); ++i) {
    Node& node = reader.tokens[i].node;
    const Token& next = reader.tokens[i + 1];
    const bool binds = node.kind == NodeKind::empty && next.kind == TokenKind::atom &&
                       next.node.kind == NodeKind::name &&
                       !has_line_break(reader.text({node.range.end, next.node.range.begin}));
    if (binds && is_one_of(reader.text(node.range), {"λ", "\\lambda"})) node.kind = NodeKind::literal;
  }
}

void weigh_leading_bar(Reader& reader) {
  const std::vector<Token>& tokens = reader.tokens;
  if (tokens[0].kind != TokenKind::bar) return;
  bool more_bars = false;
  for_each_opening_token(
      reader, [&](std::size_t index, std::uint32_t) { more_bars = more_bars || tokens[index].kind == TokenKind::bar; });
  if (reader.dialect.leading_bar_is_empty) {
    reader.item.oddness += more_bars ? odd::aligned_empty : 0;
  } else {
    reader.item.oddness += more_bars ? 0 : hangs(reader) ? 1 : odd::needless_bar;
  }
}

}  // namespace

void settle_body(Reader& reader) {
  if (reader.tokens.empty() || settle_listed_terminals(reader)) return;
  if (any_of(reader.tokens,
             [&](const Token& token) { return token.kind == TokenKind::dots || reader.text(token.node.range) == "-"; }))
    DotSettler(reader).run();
  settle_brackets(reader);
  settle_lambdas(reader);
  const auto both_bars = [](const Token& a, const Token& b) {
    return a.kind == TokenKind::bar && b.kind == TokenKind::bar;
  };
  if (std::adjacent_find(reader.tokens.begin(), reader.tokens.end(), both_bars) != reader.tokens.end())
    drop_doubled_bars(reader);
  weigh_leading_bar(reader);
  settle_lines(reader);
}

}  // namespace gls::informal
