// Yacc and its heirs: Bison, goyacc, Jison, phpyacc and Racc.
#pragma once

#include "notation/notation.h"

namespace gls::yacc {

extern const Notation notation;
extern const Output output;

void read_item(Reader& reader);

/// Dialect::variant
enum Variant : std::uint8_t { bison, racc };
inline bool is_racc(const Dialect& dialect) { return dialect.variant == racc; }

void check_file(const Outline& outline, Faults& faults);

std::vector<TextEdit> forget_rules(const Item& item, const std::vector<std::string_view>& names);
bool has_label(const Item& item, std::string_view name);
std::vector<TextEdit> rename_in_code(const Item& item, std::string_view from, std::string_view to);

}  // namespace gls::yacc
