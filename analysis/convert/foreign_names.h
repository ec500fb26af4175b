#pragma once

#include <map>

#include "grammar/grammar.h"
#include "notation/output.h"
#include "text/identifiers.h"

namespace gls {

/// How another notation writes the symbols of a grammar: each differently, and each so that it reads as what it is.
class ForeignNames {
 public:
  ForeignNames(const Grammar& grammar, const Notation& notation);

  /// A helper gets its name when it is first asked for.
  const std::string& operator[](SymbolId symbol);
  /// The terminals that are written as names, and so may need a declaration.
  const std::vector<SymbolId>& named_tokens() const { return named_tokens_; }
  /// Whether a class of characters becomes a rule that lists them, for want of token rules.
  bool is_spelled_out(SymbolId symbol) const;
  /// "`old` as `new`" for each name that the notation could not take.
  const std::vector<std::string>& renamed() const { return renamed_; }
  /// A name of the grammar's own that is none of its symbols, such as that of a skipped token.
  std::string extra(std::string_view name);

 private:
  std::string identifier(std::string_view name, bool rule);
  std::string spell_terminal(SymbolId terminal);

  const Grammar& grammar_;
  const Notation& notation_;
  const Output& output_;
  Identifiers identifiers_;
  StringSet literals_;
  std::map<SymbolId, std::string> names_;
  std::vector<SymbolId> named_tokens_;
  std::vector<std::string> renamed_;
};

}  // namespace gls
