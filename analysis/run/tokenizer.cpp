#include "run/tokenizer.h"

#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

using Effect = Lexer::Effect;

/// The size of the comment at the start of a text, or 0. One that is never closed is none.
std::size_t size_of_comment(const InputComment& comment, std::string_view text) {
  std::size_t depth = 1;
  for (std::size_t at = comment.opener.size(); at <= text.size();) {
    const std::string_view rest = text.substr(at);
    const bool closes = rest.starts_with(comment.closer);
    const bool opens = !closes && comment.nested && rest.starts_with(comment.opener);
    at += closes ? comment.closer.size() : opens ? comment.opener.size() : 1;
    depth += opens ? 1 : 0;
    if (closes && --depth == 0) return at;
  }
  return 0;
}

/// By bytes, as the generated tokenizers can tell it too.
bool is_inside_word(std::string_view text, std::size_t offset) {
  const auto is_of_word = [](char byte) { return widen(byte) >= 0x80 || is_word_character(widen(byte)); };
  return offset > 0 && offset < text.size() && is_of_word(text[offset - 1]) && is_of_word(text[offset]);
}

}  // namespace

std::optional<TokenStream::Found> TokenStream::find(std::uint32_t offset,
                                                    const std::function<bool(const Found&)>& fits) {
  const Lexer::Mode& mode = lexer_.modes[modes_.back()];
  LongestMatch& matcher = matchers_.of(modes_.back());
  const auto found = [&](const LongestMatch::Match& match) {
    return Found{lexer_.effect_of(mode, *match.ending), static_cast<std::uint32_t>(match.size)};
  };
  const std::string_view rest = text_.substr(offset);
  const auto match =
      fits ? matcher.find(rest, [&](const auto& each) { return fits(found(each)); }) : matcher.find(rest);
  return match ? std::optional(found(*match)) : std::nullopt;
}

bool TokenStream::skip_comment() {
  for (const InputComment& comment : lexer_.comments) {
    if (!text_.substr(offset_).starts_with(comment.opener)) continue;
    const std::size_t size = size_of_comment(comment, text_.substr(offset_));
    offset_ += static_cast<std::uint32_t>(size);
    if (size > 0) return true;
    budget_.spend((text_.size() - offset_) / 4);
  }
  return false;
}

bool TokenStream::change_modes(const Effect& effect) {
  using Change = Lexer::ModeChange::Kind;
  for (const Lexer::ModeChange change : effect.changes) {
    if (change.kind == Change::pop && modes_.size() == 1) return false;
    if (change.kind != Change::push) modes_.pop_back();
    if (change.kind != Change::pop) modes_.push_back(change.mode);
  }
  return true;
}

InputToken TokenStream::next() {
  contested_ = false;
  std::uint32_t begin = offset_;
  while (offset_ < text_.size() && budget_.spend()) {
    if (begin == offset_ && skip_comment()) {
      begin = offset_;
      continue;
    }
    const auto found = empty_matches_ < Lexer::most_empty_tokens ? find(offset_, {}) : std::nullopt;
    if (!found || (found->size == 0 && found->effect.changes.empty())) {
      empty_matches_ = 0;
      do {
        offset_ += first_character(text_.substr(offset_)).size;
      } while (lexer_.stray == no_symbol && lexer_.takes_words && is_inside_word(text_, offset_));
      return {lexer_.stray, {begin, offset_}};
    }
    empty_matches_ = found->size == 0 ? empty_matches_ + 1 : 0;
    offset_ += found->size;
    contested_ = found->effect.claim != Lexer::Claim::sole;
    if (!change_modes(found->effect)) return {no_symbol, {begin, offset_}};
    if (found->effect.kind == Effect::Kind::token) return {found->effect.symbol, {begin, offset_}};
    if (found->effect.kind == Effect::Kind::skip) begin = offset_;
  }
  if (begin < offset_) return {no_symbol, {begin, offset_}};
  offset_ = size32(text_);
  return {end_of_input, {offset_, offset_}};
}

InputToken TokenStream::recut(InputToken last, const TokenSet& expected) {
  const auto is_expected = [&](SymbolId symbol) { return symbol != no_symbol && expected.contains(symbol); };
  while (last.symbol != end_of_input && !is_expected(last.symbol) && budget_.spend()) {
    const std::uint32_t begin = last.range.begin;
    const auto found = find(begin, [&](const Found& each) {
      return each.size > 0 && (contested_ || each.effect.claim == Lexer::Claim::free_text) &&
             !is_inside_word(text_, begin + each.size) &&
             (each.effect.kind == Effect::Kind::skip || is_expected(each.effect.symbol));
    });
    if (!found) break;
    offset_ = begin + found->size;
    last = found->effect.kind == Effect::Kind::skip ? next() : InputToken{found->effect.symbol, {begin, offset_}};
  }
  return last;
}

void TokenStream::append_rest(std::vector<InputToken>& tokens) {
  const InputToken end{end_of_input, {size32(text_), size32(text_)}};
  while (tokens.empty() || tokens.back().symbol != end_of_input || tokens.back().range != end.range)
    tokens.push_back(!tokens.empty() && tokens.back().symbol == no_symbol ? end : next());
}

std::vector<InputToken> tokenize(const Lexer& lexer, std::string_view text, Budget& budget) {
  Matchers matchers(lexer, budget);
  return tokenize(matchers, text);
}

std::vector<InputToken> tokenize(Matchers& matchers, std::string_view text) {
  std::vector<InputToken> tokens;
  TokenStream(matchers, text).append_rest(tokens);
  return tokens;
}

}  // namespace gls
