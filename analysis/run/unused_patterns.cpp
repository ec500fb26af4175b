#include "run/unused_patterns.h"

#include "support/containers.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// Every character that the pattern can match, at any place.
CharacterSet characters_in(const Pattern& pattern) {
  CharacterSet all = pattern.characters;
  for (const Pattern& part : pattern.parts) all.add(characters_in(part));
  return all;
}

bool is_white_space(const Pattern& pattern) { return characters_in(pattern).without(white_space()).empty(); }

bool begins_with_punctuation(const Pattern& pattern) {
  if (pattern.kind == Pattern::Kind::characters)
    return !pattern.characters.intersects(white_space()) && !pattern.characters.intersects(word_characters());
  if (pattern.kind == Pattern::Kind::choice) return all_of(pattern.parts, begins_with_punctuation);
  return !pattern.parts.empty() && pattern.min > 0 && begins_with_punctuation(pattern.parts[0]);
}

bool can_begin_with_white_space(const Pattern& pattern) {
  if (pattern.kind == Pattern::Kind::choice) return any_of(pattern.parts, can_begin_with_white_space);
  return pattern.parts.empty() ? pattern.characters.intersects(white_space())
                               : can_begin_with_white_space(pattern.parts[0]);
}

/// Whether each match is white space up to its end, or up to a punctuation mark such as the `#` of a comment.
bool is_white_space_or_comment(const Pattern& pattern) {
  if (is_white_space(pattern) || begins_with_punctuation(pattern)) return true;
  for (const Pattern& part : pattern.parts) {
    if (pattern.kind == Pattern::Kind::sequence && begins_with_punctuation(part)) return true;
    if (!is_white_space_or_comment(part)) return false;
  }
  return !pattern.parts.empty();
}

}  // namespace

const CharacterSet& white_space() {
  static const CharacterSet blanks = [] {
    CharacterSet set;
    for (char32_t c = 0; c <= 0xFEFF; c = c == 0x3000 ? 0xFEFF : c + 1) {
      if (is_space(c)) set.add(c, c);
    }
    return set;
  }();
  return blanks;
}

UnusedPattern classify_unused(const Pattern& pattern) {
  if (is_white_space(pattern)) return UnusedPattern::white_space;
  if (can_begin_with_white_space(pattern) && is_white_space_or_comment(pattern))
    return UnusedPattern::white_space_and_comments;
  return characters_in(pattern).intersects(white_space()) ? UnusedPattern::holds_blanks : UnusedPattern::word;
}

}  // namespace gls
