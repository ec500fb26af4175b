#include "checks/finding.h"

#include <array>

namespace gls {
namespace {

struct Entry {
  std::string_view name;
  std::string_view summary;
  std::string_view remedy;
};

constexpr std::array<Entry, code_count> catalogue{{
    {"syntax", "The text is not valid in the file's notation",
     "Mend the text, or name the notation with the comment `grammar-ls: notation=NAME`."},
    {"left-recursion", "A rule can begin with itself",
     "A top-down parser would never get past it. `grammar-ls fix` rewrites it with a loop or a tail rule."},
    {"missing-factoring", "Alternatives begin with the same symbols",
     "Write the shared symbols once. `grammar-ls fix` does that."},
    {"first-first-conflict", "Two alternatives can begin with the same token",
     "One token cannot choose. `grammar-ls explain` gives an example, and `grammar-ls fix` looks for a cure."},
    {"first-follow-conflict", "A token can both begin something optional and follow it",
     "One token cannot tell whether to enter it. `grammar-ls explain` gives an example."},
    {"empty-loop", "The body of a loop can be empty",
     "Make the body take at least one token. `grammar-ls fix` does that."},
    {"duplicate-alternative", "An alternative is written twice",
     "Delete one of them, or mend the one that was meant to differ."},
    {"undefined-symbol", "A name that is meant as a rule has none",
     "Mend its spelling, write its rule, or declare it as a token."},
    {"unreachable-rule", "No start symbol leads to a rule",
     "Use it, delete it, or name it with the comment `grammar-ls: start=NAME`."},
    {"unproductive-rule", "A rule can never end", "Add an alternative that does not need the rule again."},
    {"assumption", "The text could be read in another way",
     "`grammar-ls reading` tells how it was read. A directive in a comment settles it."},
    {"limit", "The file is past one of the limits", "Split the file, or make the part that the message names smaller."},
    {"not-a-grammar", "The file holds no grammar", "Check another file, or name the notation with `--notation`."},
    {"bad-directive", "A directive or option cannot be followed", "Mend the name or the value, as the message says."},
    {"missing-import", "An imported grammar cannot be read",
     "Put it beside this file, or name its folder with `--import-path`."},
    {"bad-pattern", "A token's definition cannot be run", "Mend the pattern, as the message says."},
    {"failed-example", "An accept or reject example does not hold",
     "Mend the grammar or the example. `grammar-ls parse` shows where the input stops."},
    {"tool-error", "The notation's own tool refuses this",
     "Mend it as the message says, or the tool will not take the file."},
    {"tool-warning", "The notation's own tool takes this, but not as it seems to be meant",
     "Check that the tool's reading is the one that you mean."},
    {"unused-symbol", "Nothing uses a rule or token", "Use it or delete it."},
    {"foreign-notation", "The file is written for a tool whose notation is not read, or not in full",
     "Check it with its own tool, or write its rules in a notation that is read."},
    {"shift-reduce-conflict", "An LALR(1) parser can both end an alternative and read on",
     "Declare a precedence, or rewrite the rules so that the choice can wait. If shifting is right, set `%expect`."},
    {"reduce-reduce-conflict", "An LALR(1) parser can end two alternatives before the same token",
     "Merge the two, or let different tokens follow them."},
    {"invisible-character", "The notation's own tool refuses a character that looks like a space, or like nothing",
     "Replace it with an ordinary space, or delete it. In an editor, the quick fix does that in the whole file."},
}};

}  // namespace

std::string_view name_of(Code code) { return catalogue[static_cast<std::size_t>(code)].name; }
std::string_view summary_of(Code code) { return catalogue[static_cast<std::size_t>(code)].summary; }
std::string_view remedy_of(Code code) { return catalogue[static_cast<std::size_t>(code)].remedy; }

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
