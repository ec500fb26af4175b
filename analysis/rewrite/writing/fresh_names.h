#pragma once

#include <map>
#include <string>

#include "rewrite/draft.h"
#include "support/containers.h"

namespace gls {

/// A name for each new rule of a draft, without `<>`, that the file has nowhere and that looks like its others:
/// `E'`, `expr_tail`, `exprTail` or `expr-tail`.
std::map<SymbolId, std::string> choose_names(const Draft& draft, const StringSet& avoided);

}  // namespace gls
