// What a tool refuses although the file looks right in an editor: invisible characters, and the file's encoding.
#include <map>

#include "checks/file_checks.h"
#include "checks/rule_checks.h"
#include "support/format.h"
#include "text/invisible_characters.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A pasted text can have hundreds, so each character gets one finding, at its first place.
void check_invisible_characters(const Grammar& grammar, std::vector<Finding>& findings) {
  const SourceFile& file = grammar.sources().main();
  std::map<char32_t, std::vector<ByteRange>> places;
  for (const ByteRange range : file.tree.invisible_characters())
    places[first_character(range.in(file.text)).value].push_back(range);
  for (const auto& [character, ranges] : places) {
    const InvisibleCharacter& kind = *find_invisible(character);
    const std::string others = ranges.size() == 1 ? "" : formatted(" The file has {} more.", ranges.size() - 1);
    Finding finding = make_tool_finding(
        grammar, true, grammar.sources().place_of(ranges[0]),
        formatted("This is {} (U+{:04X}), which {} does not take.{} {}", kind.name, std::uint32_t{character},
                  grammar.notation().tool, others, kind.has_width ? "Write an ordinary space." : "Delete it."));
    finding.code = Code::invisible_character;
    for (std::size_t i = 1; i < ranges.size() && i <= most_related; ++i)
      finding.related.push_back({grammar.sources().place_of(ranges[i]), "Here is another."});
    findings.push_back(std::move(finding));
  }
}

bool is_wide(Storage storage) {
  return storage.encoding != Encoding::utf8 && storage.encoding != Encoding::windows1252;
}

void report_encoding(const Grammar& grammar, std::vector<Finding>& findings) {
  const SourceFile& file = grammar.sources().main();
  findings.push_back(make_tool_finding(
      grammar, true, grammar.sources().place_of({0, first_character(file.text).size}),
      formatted("This file {}, which {} does not take. Save it as UTF-8 without a byte order mark.",
                is_wide(file.storage) ? "is stored as UTF-16 or UTF-32" : "begins with a byte order mark (U+FEFF)",
                grammar.notation().tool)));
}

}  // namespace

bool tool_refuses_encoding(const Grammar& grammar) {
  using Encodings = Refusals::Encodings;
  const Storage storage = grammar.sources().main().storage;
  const Encodings taken = grammar.notation().refusals.encodings;
  if (!grammar.dialect().is_strict() || taken == Encodings::any) return false;
  return is_wide(storage) || (storage.byte_order_mark && taken == Encodings::unmarked);
}

void check_characters(const Grammar& grammar, std::vector<Finding>& findings) {
  check_invisible_characters(grammar, findings);
  if (tool_refuses_encoding(grammar)) report_encoding(grammar, findings);
}

}  // namespace gls
