// ANTLR 4: combined, parser and lexer grammars.
#pragma once

#include "notation/notation.h"

namespace gls::antlr {

extern const Notation notation;
extern const Output output;

void read_item(Reader& reader);

void check_file(const Outline& outline, Faults& faults);

bool has_label(const Item& item, std::string_view name);
std::vector<TextEdit> rename_in_code(const Item& item, std::string_view from, std::string_view to);
/// A `.tokens` file, with lines such as `PLUS=5` and `'+'=5`, as the lexer rules that say the same.
std::string as_lexer_rules(std::string_view tokens);

}  // namespace gls::antlr
