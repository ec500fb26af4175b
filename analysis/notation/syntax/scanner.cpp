#include "notation/syntax/scanner.h"

#include "support/containers.h"

namespace gls {

bool Scanner::skip_past(std::string_view closer) {
  const std::size_t found = text_.find(closer, position_);
  if (found == std::string_view::npos) {
    examined_ = std::max(examined_, size32(text_) + 1);
    return false;
  }
  advance(static_cast<std::uint32_t>(found + closer.size()) - position_);
  return true;
}

bool Scanner::skip_past_on_line(std::string_view closer) {
  const std::uint32_t begin = position_;
  for (; !at_line_end(); ++position_) {
    if (take(closer)) return true;
  }
  position_ = begin;
  return false;
}

char32_t Scanner::previous() const {
  if (position_ == 0) return starts_line_ ? U'\n' : U' ';
  const char32_t last = widen(text_[position_ - 1]);
  if (last < 0x80) return last;
  return is_blank(first_character(text_.substr(character_start(text_, position_ - 1))).value) ? U' ' : last;
}

int Scanner::indentation() const {
  int count = 0;
  for (std::size_t offset = position_; offset > 0; ++count) {
    offset = character_start(text_, offset - 1);
    const char32_t before = first_character(text_.substr(offset)).value;
    if (is_line_end(before)) return count;
    if (!is_blank(before)) return -1;
  }
  return starts_line_ ? count : -1;
}

}  // namespace gls
