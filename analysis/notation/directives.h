// Comments that speak to grammar-ls:
//
//     // grammar-ls: start=E k=2
//     // grammar-ls: allow first-follow-conflict
//     // grammar-ls: accept 1 + 2
#pragma once

#include <string_view>
#include <vector>

#include "notation/options.h"
#include "text/byte_range.h"

namespace gls {

inline constexpr std::string_view directive_marker = "grammar-ls:";

struct Directive {
  enum class Kind : std::uint8_t { option, allow, accept, reject };
  Kind kind = Kind::option;
  /// The `name=value`, the code, or the example's text.
  ByteRange range;
  std::string_view name;
  std::string_view value;
};

/// The directives of one comment, which is `range` of `text`.
std::vector<Directive> read_directives(std::string_view text, ByteRange range);

/// The options that a file's directives set, found before its notation and so its comments are known: those whose
/// marker stands right after something that opens a comment.
Options find_directive_options(std::string_view text);

}  // namespace gls
