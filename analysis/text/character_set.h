#pragma once

#include <string>
#include <vector>

namespace gls {

/// Both ends belong to it.
struct CharacterRange {
  char32_t first = 0;
  char32_t last = 0;
  auto operator<=>(const CharacterRange&) const = default;
};

/// A set of Unicode characters, as sorted ranges that neither overlap nor meet.
class CharacterSet {
 public:
  CharacterSet() = default;
  CharacterSet(char32_t first, char32_t last) { add(first, last); }
  /// One character, and its other case too if it is an ASCII letter and `ignore_case` is set.
  static CharacterSet of(char32_t character, bool ignore_case = false);

  void add(char32_t first, char32_t last);
  void add(const CharacterSet& other);
  CharacterSet complement() const;
  CharacterSet without(const CharacterSet& other) const;

  bool empty() const { return ranges_.empty(); }
  bool contains(char32_t character) const;
  bool intersects(const CharacterSet& other) const;
  bool is_single() const { return ranges_.size() == 1 && ranges_[0].first == ranges_[0].last; }
  const std::vector<CharacterRange>& ranges() const { return ranges_; }
  bool operator==(const CharacterSet&) const = default;
  bool operator<(const CharacterSet& other) const { return ranges_ < other.ranges_; }

 private:
  std::vector<CharacterRange> ranges_;
};

}  // namespace gls
