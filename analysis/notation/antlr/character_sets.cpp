// Sets of characters, and what they match under `caseInsensitive`. ANTLR looks only at the two ends of each range as it
// is written. So `[a-f]` then matches `A` to `F` too, but `[0-Z]` and `[\p{Lu}]` still match no small letter.
#include "notation/antlr/parts.h"
#include "notation/syntax/lexemes.h"
#include "text/unicode_properties.h"

namespace gls::antlr {
namespace {

/// Adds the range in the other case, if both of its ends are equally far from their other case.
void add_other_case(CharacterRange range, CharacterSet& set) {
  const CharacterSet firsts = with_other_cases(CharacterSet::of(range.first));
  const CharacterSet lasts = with_other_cases(CharacterSet::of(range.last));
  for (const CharacterRange some : firsts.ranges()) {
    for (char32_t first = some.first; first <= some.last; ++first) {
      const char32_t last = first + (range.last - range.first);
      if (lasts.contains(last)) set.add(first, last);
    }
  }
}

void note_other_cases(Item& item, Node& node, const std::vector<CharacterRange>& written) {
  CharacterSet set = item.character_sets[node.min];
  for (const CharacterRange range : written) add_other_case(range, set);
  node.max = size32(item.character_sets);
  item.character_sets.push_back(std::move(set));
}

}  // namespace

std::optional<Node> take_set(Reader& reader) {
  std::vector<CharacterRange> written;
  auto set = take_character_class(
      reader, {.escapes = true, .codes = false, .negation = false, .refuses_empty = true, .written_ranges = &written});
  if (set) note_other_cases(reader.item, *set, written);
  return set;
}

void note_cases_of_ranges(Item& item) {
  for (Node& node : item.nodes) {
    if (node.kind != NodeKind::characters || node.max != 0) continue;
    const std::vector<CharacterRange> written = item.character_sets[node.min].ranges();
    note_other_cases(item, node, written);
  }
}

}  // namespace gls::antlr
