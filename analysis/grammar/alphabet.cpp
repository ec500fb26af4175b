#include "grammar/alphabet.h"

#include <map>

#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

class AlphabetFinder {
 public:
  AlphabetFinder(const Sources& sources, std::vector<std::pair<ItemRef, Problem>>& doubts)
      : sources_(sources), doubts_(doubts) {}

  Alphabet run() {
    const SyntaxTree& tree = sources_.main().tree;
    const Notation& notation = *tree.dialect().notation;
    if (notation.meaning.terminals == Meaning::Terminals::tokens) return {};
    const bool always = notation.meaning.terminals == Meaning::Terminals::characters;
    for_each_node([&](ItemRef ref, const Item& item, NodeId id) { survey(ref, item, id); });
    alphabet_.splits_strings =
        tree.options().characters.value_or(always || (first_class_ && tree.spelled_tokens().tokens.empty()));
    if (!always && !tree.options().characters && alphabet_.splits_strings && has_long_strings_) {
      doubts_.push_back({first_class_->item,
                         {Problem::Kind::assumption,
                          first_class_->range,
                          "A rule goes down to characters here, so all strings are compared character by character.",
                          {{"Compare strings character by character", "characters=yes"},
                           {"Each string is one token", "characters=no"}}}});
    }
    if (!has_sets_ && !alphabet_.splits_strings) return {};
    for_each_node([&](ItemRef, const Item& item, NodeId id) { collect(item, id); });
    partition(notation);
    return std::move(alphabet_);
  }

 private:
  template <typename Visit>
  void for_each_node(Visit visit) const {
    sources_.for_each_item([&](ItemRef ref, const Item& item) {
      for (NodeId id = 0; item.kind == ItemKind::rule && id < item.nodes.size(); ++id) visit(ref, item, id);
    });
  }

  void survey(ItemRef ref, const Item& item, NodeId id) {
    const Node& node = item[id];
    if (node.kind == NodeKind::literal && !is_single_character(item.value(node))) has_long_strings_ = true;
    if (node.kind == NodeKind::characters || node.kind == NodeKind::complement || node.comma_separated)
      has_sets_ = true;
    if (node.kind == NodeKind::characters && is_in(widen(item.source(node)[0]), U"[#") && !first_class_) {
      first_class_ = Place{ref, node.range};
    }
    if (node.kind != NodeKind::difference && node.kind != NodeKind::complement) return;
    if (single_character_of(item, id, [&](std::string_view name) { return resolve(name, 0); })) {
      has_sets_ = true;
    } else if (node.kind == NodeKind::difference && (item[node.first_child].kind != NodeKind::prose) && ref.file == 0) {
      doubts_.push_back({ref,
                         {Problem::Kind::assumption,
                          node.range,
                          "An exception is worked out only between sets of characters. Here `A - B` is read as `A`, so "
                          "the sets may hold too much.",
                          {}}});
    }
  }

  std::optional<CharacterSet> resolve(std::string_view name, std::uint32_t depth) {
    if (const auto known = alphabet_.character_rules.find(name); known != alphabet_.character_rules.end())
      return known->second;
    if (definitions_.empty()) {
      sources_.for_each_item([&](ItemRef, const Item& item) {
        if (item.kind == ItemKind::rule) definitions_[std::string(item.name())].push_back(&item);
      });
    }
    const auto found = definitions_.find(name);
    constexpr std::uint32_t deepest = 8;
    if (found == definitions_.end() || depth > deepest || !tried_.emplace(name).second) return std::nullopt;
    CharacterSet all;
    for (const Item* item : found->second) {
      const auto set =
          single_character_of(*item, item->body, [&](std::string_view inner) { return resolve(inner, depth + 1); });
      if (!set) return std::nullopt;
      all.add(*set);
    }
    return alphabet_.character_rules[std::string(name)] = all;
  }

  void collect(const Item& item, NodeId id) {
    const Node& node = item[id];
    if (node.kind == NodeKind::choice || node.kind == NodeKind::sequence || node.kind == NodeKind::name) return;
    if (node.comma_separated) {
      written_.try_emplace(list_comma());
      written_.try_emplace(list_blanks());
    } else if (const auto set = alphabet_.characters_of(item, id)) {
      std::string& spelling = written_[*set];
      if (spelling.empty() && node.first_child == no_node) spelling = item.source(node);
    } else if (node.kind == NodeKind::literal && alphabet_.splits_strings) {
      for (const char32_t c : gls::characters_of(item.value(node)))
        written_.try_emplace(CharacterSet::of(c, node.ignores_case));
    }
  }

  /// Partition refinement over the intervals between the ends of all ranges.
  void partition(const Notation& notation) {
    std::vector<char32_t> cuts;
    for (const auto& [set, spelling] : written_) {
      for (const CharacterRange range : set.ranges())
        append(cuts, std::initializer_list<char32_t>{range.first, range.last + 1});
    }
    sort_unique(cuts);
    std::vector<std::uint32_t> class_of(cuts.size());  // 0 for an interval in no set.
    std::uint32_t count = 0;
    std::size_t steps = 0;
    for (const auto& [set, spelling] : written_) {
      std::map<std::uint32_t, std::uint32_t> renamed;
      for (const CharacterRange range : set.ranges()) {
        for (auto cut = std::lower_bound(cuts.begin(), cuts.end(), range.first); *cut <= range.last; ++cut, ++steps) {
          std::uint32_t& id = class_of[static_cast<std::size_t>(cut - cuts.begin())];
          id = renamed.try_emplace(id, count + 1 + size32(renamed)).first->second;
        }
      }
      count += size32(renamed);
      if (steps > limits::symbols) throw LimitExceeded("The file has too many overlapping sets of characters.");
    }
    std::map<std::uint32_t, std::size_t> index;
    for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
      if (class_of[i] == 0) continue;
      const auto [entry, added] = index.try_emplace(class_of[i], alphabet_.classes.size());
      if (added) alphabet_.classes.emplace_back();
      alphabet_.classes[entry->second].characters.add(cuts[i], cuts[i + 1] - 1);
    }
    for (CharacterClass& each : alphabet_.classes) {
      const auto written = written_.find(each.characters);
      const bool spelled = written != written_.end() && !written->second.empty();
      each.spelling = spelled ? written->second : spell_characters(each.characters, notation);
    }
  }

  const Sources& sources_;
  std::vector<std::pair<ItemRef, Problem>>& doubts_;
  Alphabet alphabet_;
  bool has_sets_ = false;
  bool has_long_strings_ = false;
  std::optional<Place> first_class_;
  StringMap<std::vector<const Item*>> definitions_;
  StringSet tried_;
  /// Each set that is written, and its first spelling.
  std::map<CharacterSet, std::string> written_;
};

std::string w3c_code(char32_t c) { return formatted("#x{:02X}", std::uint32_t{c}); }

std::string w3c_character(char32_t c) {
  if (c == '"') return "'\"'";
  return stands_in_quotes(c) ? formatted("\"{}\"", to_utf8(c)) : w3c_code(c);
}

}  // namespace

std::optional<CharacterSet> Alphabet::characters_of(const Item& item, NodeId node) const {
  return single_character_of(item, node, [&](std::string_view name) {
    const auto found = character_rules.find(name);
    return found == character_rules.end() ? std::nullopt : std::optional(found->second);
  });
}

CharacterSet list_comma() { return CharacterSet::of(','); }

CharacterSet list_blanks() {
  CharacterSet blanks = CharacterSet::of(' ');
  blanks.add('\t', '\t');
  return blanks;
}

Alphabet find_alphabet(const Sources& sources, std::vector<std::pair<ItemRef, Problem>>& doubts) {
  return AlphabetFinder(sources, doubts).run();
}

bool has_character_sets(const Item& item) {
  return item.kind == ItemKind::rule && any_of(item.nodes, [](const Node& node) {
           return node.kind == NodeKind::characters || node.kind == NodeKind::difference ||
                  node.kind == NodeKind::complement || node.comma_separated;
         });
}

std::string spell_characters(const CharacterSet& set, const Notation& notation) {
  const Writing& writing = notation.writing;
  const auto spell_code = writing.spell_code != nullptr ? writing.spell_code : w3c_code;
  const auto spell_character = writing.spell_character != nullptr ? writing.spell_character : w3c_character;
  if (set.is_single()) return spell_character(set.ranges()[0].first);
  const bool negated = set.contains(0) && set.contains(last_character);
  const CharacterSet shown = negated ? set.complement() : set;
  const auto spell = [&](char32_t c) { return is_printable(c) && !is_in(c, U"]\\^-#%") ? to_utf8(c) : spell_code(c); };
  std::string text = negated ? "[^" : "[";
  for (const CharacterRange range : shown.ranges()) {
    text += spell(range.first);
    if (range.last > range.first) text.append(range.last > range.first + 1 ? "-" : "").append(spell(range.last));
  }
  return text + "]";
}

}  // namespace gls
