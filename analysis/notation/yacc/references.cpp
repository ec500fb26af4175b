// How actions name the symbols of their rule: `$name`, `@name`, `$[name]` and `$<type>name`.
#include "notation/yacc/yacc.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::yacc {

bool has_label(const Item& item, std::string_view name) {
  const std::string bracketed = formatted("[{}]", name);
  return includes(ByteRange{item.head.range.begin, item.arrow.begin}.in(item.text), bracketed) ||
         any_of(item.nodes, [&](const Node& node) {
           return node.first_child == no_node && !node.quoted && item.source(node).ends_with(bracketed);
         });
}

std::vector<TextEdit> rename_in_code(const Item& item, std::string_view from, std::string_view to) {
  std::vector<TextEdit> edits;
  for (const ByteRange place : code_of(item)) {
    const std::string_view code = place.in(item.text);
    for (std::size_t sign = code.find_first_of("$@"); sign != std::string_view::npos;
         sign = code.find_first_of("$@", sign + 1)) {
      std::size_t begin = sign + 1;
      if (code.substr(begin).starts_with('<')) begin = std::min(code.find('>', begin), code.size() - 1) + 1;
      const bool bracketed = code.substr(begin).starts_with('[');
      begin += bracketed ? 1 : 0;
      if (!code.substr(begin).starts_with(from)) continue;
      const char32_t next = first_character(code.substr(begin + from.size())).value;
      if (bracketed ? next != ']' : is_word_character(next)) continue;
      const bool needs_brackets = !bracketed && to.find_first_of(".-") != std::string_view::npos;
      const auto offset = static_cast<std::uint32_t>(place.begin + begin);
      edits.push_back({{offset, offset + size32(from)}, needs_brackets ? formatted("[{}]", to) : std::string(to)});
    }
  }
  return edits;
}

}  // namespace gls::yacc
