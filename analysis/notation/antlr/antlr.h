// ANTLR 4: combined, parser and lexer grammars.
#pragma once

#include "notation/notation.h"

namespace gls::antlr {

extern const Notation notation;
extern const Output output;

void read_item(Reader& reader);

/// The words of ANTLR itself, and those of Java, in which rules become methods.
inline constexpr std::string_view reserved_words =
    "EOF import fragment lexer parser grammar returns locals throws catch finally mode options tokens channels rule "
    "public private protected abstract assert boolean break byte case char class const continue default do double "
    "else enum extends false final float for goto if implements instanceof int interface long native new null package "
    "return short static strictfp super switch synchronized this throw transient true try void volatile while";

bool has_label(const Item& item, std::string_view name);
std::vector<TextEdit> rename_in_code(const Item& item, std::string_view from, std::string_view to);
/// A `.tokens` file, with lines such as `PLUS=5` and `'+'=5`, as the lexer rules that say the same.
std::string as_lexer_rules(std::string_view tokens);

}  // namespace gls::antlr
