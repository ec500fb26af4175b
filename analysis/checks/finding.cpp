#include "checks/finding.h"

#include <array>

namespace gls {
namespace {

struct Entry {
  std::string_view name;
  std::string_view summary;
};

constexpr std::array<Entry, code_count> catalogue{{
    {"syntax", "The text is not valid in the file's notation"},
    {"left-recursion", "A rule can begin with itself"},
    {"missing-factoring", "Alternatives begin with the same symbols"},
    {"first-first-conflict", "Two alternatives can begin with the same token"},
    {"first-follow-conflict", "A token can both begin something optional and follow it"},
    {"empty-loop", "The body of a loop can be empty"},
    {"duplicate-alternative", "An alternative is written twice"},
    {"undefined-symbol", "A name that is meant as a rule has none"},
    {"unreachable-rule", "No start symbol leads to a rule"},
    {"unproductive-rule", "A rule can never end"},
    {"assumption", "The text could be read in another way"},
    {"limit", "The file is past one of the limits"},
    {"not-a-grammar", "The file holds no grammar"},
    {"bad-directive", "A directive or option cannot be followed"},
    {"missing-import", "An imported grammar cannot be read"},
    {"bad-pattern", "A token's definition cannot be run"},
    {"failed-example", "An accept or reject example does not hold"},
    {"tool-error", "The notation's own tool refuses this"},
    {"tool-warning", "The notation's own tool takes this, but not as it seems to be meant"},
    {"unused-symbol", "Nothing uses a rule or token"},
    {"foreign-notation", "The file is written for a tool whose notation is not read, or not in full"},
}};

}  // namespace

std::string_view name_of(Code code) { return catalogue[static_cast<std::size_t>(code)].name; }
std::string_view summary_of(Code code) { return catalogue[static_cast<std::size_t>(code)].summary; }

std::string_view name_of(Severity severity) {
  constexpr std::array<std::string_view, 4> names{"error", "warning", "information", "hint"};
  return names[static_cast<std::size_t>(severity) - 1];
}

std::optional<Code> code_named(std::string_view name) {
  for (std::size_t i = 0; i < catalogue.size(); ++i) {
    if (catalogue[i].name == name) return static_cast<Code>(i);
  }
  return std::nullopt;
}

}  // namespace gls
