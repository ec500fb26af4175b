// How actions name the symbols of their rule: `$name`, `@name`, `$[name]` and `$<type>name`.
#include "notation/syntax/lexemes.h"
#include "notation/yacc/parts.h"
#include "notation/yacc/yacc.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::yacc {
namespace {

/// The `<type>` of `$<type>1`. It ends at the first `>` that is not part of an arrow.
bool skip_type(Scanner& scanner) {
  const std::uint32_t begin = scanner.position();
  while (scanner.skip_past_on_line(">")) {
    if (!scanner.text_since(begin).ends_with("->")) return true;
  }
  scanner.move_to(begin);
  return false;
}

/// Passes at least the `$` or `@` at the cursor.
std::optional<Reference> take_reference(Scanner& scanner) {
  const std::uint32_t begin = scanner.position();
  Reference reference;
  reference.is_value = scanner.at("$");
  scanner.advance();
  reference.has_type = reference.is_value && scanner.at("<") && skip_type(scanner);
  reference.bracketed = scanner.take("[");
  const std::uint32_t target = scanner.position();
  if (reference.bracketed) {
    scanner.take_while([](char32_t c) { return is_word_character(c) || c == '.' || c == '-'; });
  } else if (is_digit(scanner.byte(scanner.at("-") ? 1 : 0))) {
    scanner.take("-");
    scanner.take_while(is_digit);
  } else if (reference.has_type && scanner.at(">")) {  // As in `$<list<int>>1`, which Bison refuses.
    scanner.take_while([](char32_t c) { return c == '>' || c == '$' || is_word_character(c); });
  } else if (!scanner.take("$")) {
    scanner.take_while([](char32_t c) { return is_word_character(c) && c < 0x80; });
  }
  reference.target = scanner.since(target);
  if (reference.target.empty() || (reference.bracketed && !scanner.take("]"))) return std::nullopt;
  reference.range = scanner.since(begin);
  return reference;
}

}  // namespace

bool has_label(const Item& item, std::string_view name) {
  const std::string bracketed = formatted("[{}]", name);
  return includes(ByteRange{item.head.range.begin, item.arrow.begin}.in(item.text), bracketed) ||
         any_of(item.nodes, [&](const Node& node) {
           return node.first_child == no_node && !node.quoted && item.source(node).ends_with(bracketed);
         });
}

std::vector<Reference> find_references(std::string_view text, ByteRange code) {
  std::vector<Reference> references;
  if (code.in(text).find_first_of("$@") == std::string_view::npos) return references;
  Scanner scanner(text.substr(0, code.end), false);
  for (scanner.move_to(code.begin); !scanner.at_end();) {
    if (scanner.byte() != '$' && scanner.byte() != '@') {
      skip_code_token(scanner);
    } else if (const auto reference = take_reference(scanner)) {
      references.push_back(*reference);
    }
  }
  return references;
}

std::vector<TextEdit> rename_in_code(const Item& item, std::string_view from, std::string_view to) {
  std::vector<TextEdit> edits;
  for (const ByteRange code : code_of(item)) {
    for (const Reference& reference : find_references(item.text, code)) {
      if (reference.target.in(item.text) != from) continue;
      const bool needs_brackets = !reference.bracketed && to.find_first_of(".-") != std::string_view::npos;
      edits.push_back({reference.target, needs_brackets ? formatted("[{}]", to) : std::string(to)});
    }
  }
  return edits;
}

}  // namespace gls::yacc
