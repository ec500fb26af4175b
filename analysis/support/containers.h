#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace gls {

template <typename Container>
std::uint32_t size32(const Container& container) {
  return static_cast<std::uint32_t>(container.size());
}

template <typename Container, typename Value>
bool contains(const Container& container, const Value& value) {
  return std::find(container.begin(), container.end(), value) != container.end();
}

template <typename Container, typename Predicate>
bool any_of(const Container& container, Predicate predicate) {
  return std::any_of(container.begin(), container.end(), predicate);
}

template <typename Container, typename Predicate>
bool all_of(const Container& container, Predicate predicate) {
  return std::all_of(container.begin(), container.end(), predicate);
}

/// The first element with the greatest key, or the end.
template <typename Container, typename Key>
auto greatest(const Container& container, Key key) {
  return std::max_element(container.begin(), container.end(),
                          [&](const auto& a, const auto& b) { return key(a) < key(b); });
}

template <typename T, typename Container>
void append(std::vector<T>& to, const Container& from) {
  to.insert(to.end(), from.begin(), from.end());
}

template <typename T>
void sort_unique(std::vector<T>& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

/// Removes and returns the last element.
template <typename T>
T pop(std::vector<T>& values) {
  T last = std::move(values.back());
  values.pop_back();
  return last;
}

inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> candidates) {
  return contains(candidates, text);
}

struct StringHash {
  using is_transparent = void;
  std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>{}(text); }
};

/// Hash containers that can be searched with a string_view.
template <typename T>
using StringMap = std::unordered_map<std::string, T, StringHash, std::equal_to<>>;
using StringSet = std::unordered_set<std::string, StringHash, std::equal_to<>>;

}  // namespace gls
