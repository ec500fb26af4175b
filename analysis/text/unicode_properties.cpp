#include "text/unicode_properties.h"

#include <array>
#include <map>

#include "text/strings.h"

namespace gls {
namespace {

struct Property {
  /// The short name of the property that this is a value of; empty for a binary property.
  std::string_view family;
  std::string_view names;
  /// For each range, the gap before it and its size less one.
  std::string_view ranges;
};

#include "text/unicode_table.inc"

/// Numbers in base 32, low digits first: `#` to `B` end a number, and `]` to `|` do not.
std::u32string decoded(std::string_view digits) {
  std::u32string numbers;
  char32_t number = 0;
  unsigned shift = 0;
  for (const char digit : digits) {
    const bool last = digit < ']';
    number |= static_cast<char32_t>(digit - (last ? '#' : ']')) << shift;
    shift += 5;
    if (!last) continue;
    numbers.push_back(number);
    number = shift = 0;
  }
  return numbers;
}

std::optional<CharacterSet> find_property(std::string_view family, std::string_view name) {
  for (const Property& property : properties) {
    if (property.family != family || !is_listed(name, property.names)) continue;
    CharacterSet set;
    const std::u32string steps = decoded(property.ranges);
    char32_t last = 0;
    for (std::size_t i = 0; i < steps.size(); i += 2) {
      const char32_t first = last + steps[i];
      last = first + steps[i + 1];
      set.add(first, last);
    }
    return set;
  }
  return std::nullopt;
}

/// Each character that has other cases, and all of them.
const std::map<char32_t, std::u32string>& cases() {
  static const auto all = [] {
    const std::u32string pairs = decoded(case_foldings);
    std::map<char32_t, std::u32string> found;
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
      // The Kelvin sign and the long s fold to ASCII letters, but no tool takes them for those.
      if (pairs[i] < 0x80 || pairs[i + 1] >= 0x80)
        found.try_emplace(pairs[i + 1], 1, pairs[i + 1]).first->second += pairs[i];
    }
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
      if (pairs[i] < 0x80 || pairs[i + 1] >= 0x80) found[pairs[i]] = found.at(pairs[i + 1]);
    }
    return found;
  }();
  return all;
}

}  // namespace

std::optional<CharacterSet> unicode_property(std::string_view name) {
  std::string loose = lower_case(name);
  std::erase_if(loose, [](char c) { return c == '_' || c == '-'; });
  const std::string_view text = loose;
  if (const std::size_t equals = text.find('='); equals != std::string_view::npos) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> families{
        {{"gc", "gc generalcategory"}, {"sc", "sc script"}, {"blk", "blk block"}, {"GCB", "gcb graphemeclusterbreak"}}};
    for (const auto& [family, names] : families) {
      if (is_listed(text.substr(0, equals), names)) return find_property(family, text.substr(equals + 1));
    }
    return std::nullopt;
  }
  for (const std::string_view family : {"gc", "", "sc"}) {
    if (auto set = find_property(family, text)) return set;
  }
  return text.starts_with("in") ? find_property("blk", text.substr(2)) : std::nullopt;
}

CharacterSet with_other_cases(const CharacterSet& set) {
  CharacterSet all = set;
  for (const CharacterRange range : set.ranges()) {
    for (auto each = cases().lower_bound(range.first); each != cases().end() && each->first <= range.last; ++each) {
      for (const char32_t other : each->second) all.add(other, other);
    }
  }
  return all;
}

}  // namespace gls
