// How actions name the symbols of their rule: `$name`.
#include "notation/antlr/antlr.h"
#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::antlr {

bool has_label(const Item& item, std::string_view name) {
  return any_of(item.nodes, [&](const Node& node) {
    const std::string_view text = item.source(node);
    return node.kind == NodeKind::attachment && node.attachment == Attachment::label &&
           trim(text.substr(0, text.find_first_of("+="))) == name;
  });
}

std::vector<TextEdit> rename_in_code(const Item& item, std::string_view from, std::string_view to) {
  std::vector<TextEdit> edits;
  for (const ByteRange place : code_of(item)) {
    const std::string_view code = place.in(item.text);
    for (std::size_t sign = code.find('$'); sign != std::string_view::npos; sign = code.find('$', sign + 1)) {
      if (!code.substr(sign + 1).starts_with(from)) continue;
      const std::string_view after = code.substr(sign + 1 + from.size());
      // The reader has declared `$rule::` as a mention.
      if (is_word_character(first_character(after).value) || after.starts_with("::")) continue;
      const auto offset = static_cast<std::uint32_t>(place.begin + sign + 1);
      edits.push_back({{offset, offset + size32(from)}, std::string(to)});
    }
  }
  return edits;
}

}  // namespace gls::antlr
