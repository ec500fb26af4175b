#pragma once

#include "convert/foreign_names.h"
#include "support/id_set.h"

namespace gls {

/// The definitions of a grammar's tokens in another notation.
struct TokenRules {
  std::string text;
  IdSet defined;
  /// The names that only the `skip` option can mark as dropped.
  std::vector<std::string> skipped;
  /// Why each of those that are not carried over is not.
  std::vector<std::string> losses;
  /// How many are written only as comments.
  std::size_t commented = 0;
};

TokenRules write_token_rules(const Grammar& grammar, const Output& output, ForeignNames& names);

}  // namespace gls
