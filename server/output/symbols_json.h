// Symbols in JSON: a terminal as the file first spells it, the end of input as "$end", a rule without its `<>`.
#pragma once

#include "grammar/grammar.h"
#include "json/writer.h"
#include "sets/spelling.h"

namespace gls {

inline void write_symbols(JsonWriter& json, const Grammar& grammar, Symbols symbols) {
  json.list(symbols, [&](SymbolId symbol) { json.value(grammar.name(symbol)); });
}

inline void write_tokens(JsonWriter& json, const Grammar& grammar, const TokenSet& tokens) {
  write_symbols(json, grammar, in_order(grammar, tokens));
}

}  // namespace gls
