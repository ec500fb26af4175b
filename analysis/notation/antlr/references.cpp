// How actions name the symbols and attributes of their rule.
#include "notation/antlr/antlr.h"
#include "notation/antlr/parts.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"

namespace gls::antlr {
namespace {

bool is_name_character(char32_t c) { return is_word_character(c) && c < 0x80; }

ByteRange take_identifier(Scanner& scanner) {
  return is_digit(scanner.byte()) ? scanner.since(scanner.position()) : scanner.take_while(is_name_character);
}

/// Passes at least the `$` at the cursor.
std::optional<Reference> take_reference(Scanner& scanner) {
  const std::uint32_t begin = scanner.position();
  scanner.advance();
  Reference reference;
  reference.name = take_identifier(scanner);
  if (reference.name.empty()) return std::nullopt;
  const bool scoped = scanner.take("::");
  if (scoped || scanner.take(".")) reference.member = take_identifier(scanner);
  // In `$x.getText()` the call is the host language's own.
  if (!reference.member.empty() && (scoped || !scanner.at("("))) {
    reference.form = scoped ? Reference::Form::scoped : Reference::Form::member;
    reference.range = scanner.since(begin);
    return reference;
  }
  reference.range = {begin, reference.name.end};
  scanner.move_to(reference.name.end);
  scanner.take_while(is_space);
  if (scanner.at("=") && !scanner.at("==") && scanner.skip_past(";")) reference.form = Reference::Form::assigned;
  scanner.move_to(reference.name.end);
  return reference;
}

/// The name in `int a[] = b`, or in `a: int`.
Word find_attribute(std::string_view text, ByteRange declaration) {
  std::string_view written = declaration.in(text);
  written = written.substr(0, written.find('='));
  const std::size_t colon = written.find(':');
  if (colon != std::string_view::npos && !includes(written, "::")) written = written.substr(0, colon);
  while (!written.empty() && !is_word_character(widen(written.back()))) written.remove_suffix(1);
  std::uint32_t begin = size32(written);
  while (begin > 0 && is_word_character(widen(written[begin - 1]))) --begin;
  if (written.empty()) return {{}, declaration};
  return {std::string(written.substr(begin)), ByteRange{begin, size32(written)}.shifted(declaration.begin)};
}

}  // namespace

std::vector<Reference> find_references(std::string_view text, ByteRange code) {
  std::vector<Reference> references;
  if (!includes(code.in(text), "$")) return references;
  Scanner scanner(text.substr(0, code.end), false);
  for (scanner.move_to(code.begin); !scanner.at_end();) {
    if (scanner.at("//")) {
      scanner.take_rest_of_line();
    } else if (scanner.at("$")) {
      if (const auto reference = take_reference(scanner)) references.push_back(*reference);
    } else if (!scanner.take("\\$") && !(scanner.at("/*") && scanner.skip_past("*/"))) {
      scanner.advance();
    }
  }
  return references;
}

std::vector<Word> find_attributes(std::string_view text, ByteRange brackets) {
  std::vector<Word> attributes;
  Scanner scanner(text.substr(0, brackets.end - 1), false);
  scanner.move_to(brackets.begin + 1);
  for (; scanner.take_while(is_space), !scanner.at_end(); scanner.take(",")) {
    const std::uint32_t begin = scanner.position();
    for (int depth = 0; !scanner.at_end() && (depth > 0 || !scanner.at(",")); skip_code_token(scanner))
      depth += int{is_in(scanner.byte(), U"<([{")} - int{is_in(scanner.byte(), U">)]}")};
    if (scanner.position() > begin) attributes.push_back(find_attribute(text, scanner.since(begin)));
  }
  return attributes;
}

bool has_label(const Item& item, std::string_view name) {
  return any_of(details_of<Details>(item).labels, [&](const Label& label) { return label.name.text == name; });
}

std::vector<TextEdit> rename_in_code(const Item& item, std::string_view from, std::string_view to) {
  std::vector<TextEdit> edits;
  for (const Reference& reference : details_of<Details>(item).references) {
    // The reader has declared `$rule::` as a mention.
    if (reference.form != Reference::Form::scoped && reference.name.in(item.text) == from)
      edits.push_back({reference.name, std::string(to)});
  }
  return edits;
}

}  // namespace gls::antlr
