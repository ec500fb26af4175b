#pragma once

#include <map>
#include "grammar/alphabet.h"
#include "grammar/empty_words.h"
#include "text/strings.h"

namespace gls {

/// All that decides what a leaf of one rule means and that is written elsewhere in the file. While it stays the same,
/// an edit needs only its own rules lowered again.
struct Vocabulary {
  EmptyWords empty_words;
  Alphabet alphabet;
  /// From a literal's key to the token that it is another spelling of.
  StringMap<std::string> aliases;
  /// From a literal's key to that of another which is the same token.
  StringMap<std::string> synonyms;
  /// Tokens that are declared before any rule uses them, and so are spelled by their name.
  StringSet declared_first;
  StringSet declared;
  StringSet end_names;
  /// Each names both a token and a rule.
  StringSet shared_names;
  std::vector<std::string> starts;
  std::vector<std::string> possible_starts;
  /// Where a rule writes `.` or `~`: every token, as its name or as its literal and spelling.
  std::vector<std::pair<std::string, std::string>> all_tokens;
  /// For each wildcard that is whatever the other ways do not take, by its rule and node: what they take, as indices
  /// in `all_tokens`.
  std::map<std::pair<std::string, NodeId>, std::vector<std::uint32_t>> taken_tokens;
  bool folds_literals = false;
  /// An edit to any rule may change it.
  bool fragile = false;
  bool operator==(const Vocabulary&) const = default;

  /// What the literals that are one token have in common, aliases aside.
  std::string key_of(std::string_view value, bool apart = false) const {
    return literal_key(folds_literals ? lower_case(value) : value, apart);
  }
};

using Doubts = std::vector<std::pair<ItemRef, Problem>>;

Vocabulary find_vocabulary(const Sources& sources, Doubts& doubts);
/// Whether adding or removing an item can change a vocabulary that is not fragile.
bool affects_vocabulary(const Item& item, const SyntaxTree& tree);

}  // namespace gls
