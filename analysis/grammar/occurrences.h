// Where names stand in the text. It goes by names and not by symbols, so it also finds those in token rules,
// declarations and broken lines, and works across files.
#pragma once

#include "grammar/grammar.h"
#include "support/containers.h"

namespace gls {

struct Occurrence {
  enum class Kind : std::uint8_t { definition, use, declaration };
  Kind kind = Kind::use;
  ItemId item = 0;
  /// In the file, without `<>`.
  ByteRange range;
};

/// In the order of the text. `grammar` tells which names are the same.
std::vector<Occurrence> find_occurrences(const Grammar& grammar, const SourceFile& file, std::string_view name);
/// The names that are used outside the parser's rules: by token rules, code, commands and directives.
StringSet mentioned_names(const Grammar& grammar);

}  // namespace gls
