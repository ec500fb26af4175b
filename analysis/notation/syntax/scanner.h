#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "text/byte_range.h"
#include "text/unicode.h"

namespace gls {

/// A cursor in text that remembers how far it has looked, which is what lets an edit keep the items before it. So a
/// reader must see the text through this class only. Past the end it sees zeros.
class Scanner {
 public:
  Scanner(std::string_view text, bool starts_line) : text_(text), starts_line_(starts_line) {}

  std::uint32_t position() const { return position_; }
  std::uint32_t examined() const { return examined_; }
  void move_to(std::uint32_t position) { position_ = position; }
  void advance(std::uint32_t bytes = 1) {
    position_ = std::min(position_ + bytes, static_cast<std::uint32_t>(text_.size()));
    examined_ = std::max(examined_, position_);
  }

  char32_t byte(std::uint32_t ahead = 0) {
    const std::uint32_t index = position_ + ahead;
    examined_ = std::max(examined_, index + 1);
    return index < text_.size() ? static_cast<unsigned char>(text_[index]) : 0;
  }

  /// The character that begins `ahead` bytes on, with full-width forms narrowed.
  Character character(std::uint32_t ahead = 0) {
    const char32_t first = byte(ahead);
    if (first < 0x80) return {first, 1};
    byte(ahead + 3);
    const Character wide = first_character(text_.substr(position_ + ahead));
    return {narrowed(wide.value), wide.size};
  }
  char32_t peek() { return character().value; }
  void skip_character() { advance(character().size); }

  bool at_end() { return byte() == 0 && position_ >= text_.size(); }
  bool at_line_end() { return is_line_end(byte()) || at_end(); }
  bool at(std::string_view expected) {
    for (std::uint32_t i = 0; i < expected.size(); ++i) {
      if (byte(i) != static_cast<unsigned char>(expected[i])) return false;
    }
    return true;
  }
  bool at_word(std::string_view word) {
    return at(word) && !is_word_character(character(static_cast<std::uint32_t>(word.size())).value);
  }
  bool take(std::string_view expected) {
    if (!at(expected)) return false;
    advance(static_cast<std::uint32_t>(expected.size()));
    return true;
  }
  bool take_word(std::string_view word) { return at_word(word) && take(word); }
  bool take_character(char32_t expected) {
    if (peek() != expected) return false;
    skip_character();
    return true;
  }

  template <typename Predicate>
  ByteRange take_while(Predicate predicate) {
    const std::uint32_t begin = position_;
    for (Character next = character(); predicate(next.value) && (next.value != 0 || !at_end()); next = character()) {
      position_ += next.size;
    }
    return {begin, position_};
  }

  void skip_to_end() {
    position_ = static_cast<std::uint32_t>(text_.size());
    byte();
  }
  void skip_blanks() { take_while(is_blank); }
  ByteRange take_rest_of_line() {
    const std::uint32_t begin = position_;
    while (!at_line_end()) ++position_;
    return {begin, position_};
  }
  bool take_line_end() { return take("\r\n") || take("\n") || take("\r"); }
  /// Moves past the next `closer`. If there is none it stays, and returns false.
  bool skip_past(std::string_view closer);
  bool skip_past_on_line(std::string_view closer);

  /// Text that has been looked at already.
  std::string_view text(ByteRange range) const { return range.in(text_); }
  ByteRange since(std::uint32_t begin) const { return {begin, position_}; }
  std::string_view text_since(std::uint32_t begin) const { return text(since(begin)); }
  /// The byte before the cursor: a line end at the start of a line, else a blank at the start of the text. A no-break
  /// space or the like counts as a blank.
  char32_t previous() const;
  /// The number of blanks before the cursor on its line, or -1 if something else stands there.
  int indentation() const;

 private:
  std::string_view text_;
  bool starts_line_;
  std::uint32_t position_ = 0;
  std::uint32_t examined_ = 0;
};

}  // namespace gls
