#include "checks/similar_names.h"

#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

std::uint32_t byte_of(char c) { return static_cast<unsigned char>(c); }

/// Two names that are one slip apart are equal once a byte is dropped from one or both. So the keys are hashes of the
/// name without each of its bytes, of the whole, and of its plain form.
template <typename Visit>
void for_each_key(std::string_view name, Visit visit) {
  constexpr std::uint32_t base = 16'777'619;
  std::uint32_t plain = 0;
  for (const char c : lower_case(name)) {
    if (!is_word_separator(c)) plain = plain * base + byte_of(c);
  }
  visit(plain);
  // The hash is the sum of each byte times the base to the power of its index.
  std::uint32_t before = 0;
  std::uint32_t power = 1;
  std::vector<std::uint32_t> from(name.size() + 1);
  for (std::size_t i = name.size(); i-- > 0;) from[i] = byte_of(name[i]) + base * from[i + 1];
  for (std::size_t i = 0; i < name.size(); ++i) {
    visit(before + power * from[i + 1]);
    before += power * byte_of(name[i]);
    power *= base;
  }
  visit(before);
}

}  // namespace

SimilarNames::SimilarNames(const Grammar& grammar) {
  for (std::uint32_t index = 0; index < grammar.rules().size(); ++index)
    for_each_key(grammar.name(grammar.rules()[index]), [&](std::uint32_t key) { keys_.emplace_back(key, index); });
  sort_unique(keys_);
}

std::vector<std::uint32_t> SimilarNames::candidates(std::string_view name) const {
  std::vector<std::uint32_t> found;
  for_each_key(name, [&](std::uint32_t key) {
    auto entry = std::lower_bound(keys_.begin(), keys_.end(), std::pair(key, std::uint32_t{0}));
    for (; entry != keys_.end() && entry->first == key; ++entry) found.push_back(entry->second);
  });
  sort_unique(found);
  return found;
}

}  // namespace gls
