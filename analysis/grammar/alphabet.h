// Where rules go down to characters, terminals overlap. The alphabet is cut into disjoint classes so that each set
// that a rule writes is a union of classes, and the classes are the terminals.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "notation/notation.h"
#include "notation/sources.h"
#include "notation/syntax/characters.h"
#include "support/containers.h"

namespace gls {

struct CharacterClass {
  CharacterSet characters;
  std::string spelling;
  bool operator==(const CharacterClass&) const = default;
};

struct Alphabet {
  /// Empty unless a rule writes a set of characters, or strings are taken apart.
  std::vector<CharacterClass> classes;
  bool splits_strings = false;
  /// The rules named in an exception that match exactly one character.
  StringMap<CharacterSet> character_rules;
  bool operator==(const Alphabet&) const = default;

  /// The characters of a node that matches exactly one.
  std::optional<CharacterSet> characters_of(const Item& item, NodeId node) const;
};

/// What stands between the elements of a comma-separated repeat: a comma, with any number of blanks on each side.
CharacterSet list_comma();
CharacterSet list_blanks();

/// Adds to `doubts` what it had to guess or approximate.
Alphabet find_alphabet(const Sources& sources, std::vector<std::pair<ItemRef, Problem>>& doubts);
/// Whether an item has anything that gives a grammar an alphabet.
bool has_character_sets(const Item& item);

/// `"a"`, `#x0A`, `[0-9a-f]` or `[^"]`; ABNF's `%x0A`.
std::string spell_characters(const CharacterSet& set, const Notation& notation);

}  // namespace gls
