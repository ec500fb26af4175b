#include "text/character_set.h"

#include <algorithm>

#include "text/unicode.h"

namespace gls {

CharacterSet CharacterSet::of(char32_t character, bool ignore_case) {
  CharacterSet set(character, character);
  if (ignore_case && is_ascii_letter(character)) set.add(character ^ 0x20U, character ^ 0x20U);
  return set;
}

void CharacterSet::add(char32_t first, char32_t last) {
  last = std::min(last, last_character);
  if (first > last) return;
  const auto begin =
      std::partition_point(ranges_.begin(), ranges_.end(), [&](CharacterRange r) { return r.last + 1 < first; });
  auto end = begin;
  for (; end != ranges_.end() && end->first <= last + 1; ++end) {
    first = std::min(first, end->first);
    last = std::max(last, end->last);
  }
  ranges_.insert(ranges_.erase(begin, end), {first, last});
}

void CharacterSet::add(const CharacterSet& other) {
  for (const CharacterRange range : other.ranges_) add(range.first, range.last);
}

CharacterSet CharacterSet::complement() const {
  CharacterSet result;
  char32_t next = 0;
  for (const CharacterRange range : ranges_) {
    if (range.first > next) result.add(next, range.first - 1);
    next = range.last + 1;
  }
  result.add(next, last_character);
  return result;
}

CharacterSet CharacterSet::without(const CharacterSet& other) const {
  CharacterSet outside = complement();
  outside.add(other);
  return outside.complement();
}

bool CharacterSet::intersects(const CharacterSet& other) const {
  return std::any_of(ranges_.begin(), ranges_.end(), [&](CharacterRange range) {
    const auto next = std::partition_point(other.ranges_.begin(), other.ranges_.end(),
                                           [&](CharacterRange r) { return r.last < range.first; });
    return next != other.ranges_.end() && next->first <= range.last;
  });
}

bool CharacterSet::contains(char32_t character) const {
  const auto found =
      std::partition_point(ranges_.begin(), ranges_.end(), [&](CharacterRange r) { return r.last < character; });
  return found != ranges_.end() && found->first <= character;
}

}  // namespace gls
