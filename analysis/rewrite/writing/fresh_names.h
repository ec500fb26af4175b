#pragma once

#include <map>
#include <string>

#include "rewrite/draft.h"
#include "support/containers.h"

namespace gls {

/// The names of a grammar's text, and not only its symbols, so that declarations and broken lines count too.
class UsedNames {
 public:
  explicit UsedNames(const Grammar& grammar);

  bool contains(std::string_view name) const { return names_.contains(key_of(name)); }
  void insert(std::string_view name) { names_.insert(key_of(name)); }
  void erase(std::string_view name) { names_.erase(key_of(name)); }

 private:
  std::string key_of(std::string_view name) const;

  bool folds_;
  StringSet names_;
};

/// A name for each new rule of a draft, without `<>`, that the file has nowhere and that looks like its others:
/// `E'`, `expr_tail`, `exprTail` or `expr-tail`.
std::map<SymbolId, std::string> choose_names(const Draft& draft, const StringSet& avoided);

}  // namespace gls
