#pragma once

#include <functional>

#include "notation/sources.h"

namespace gls {

/// What the declarations above a token rule say of it.
struct TokenGroup {
  /// The modes of the lexer that it belongs to.
  std::vector<std::string_view> modes;
  bool in_default_mode = true;
  bool ignores_case = false;
};

/// Whether an item is a token rule that defines a type of token. A fragment does not. Nor does a rule with `-> more` or
/// `-> type(T)`, unless a literal stands for it.
bool has_token_type(const Item& item);
/// Whether all tokens ignore case. Said together with a mode, it holds only for that group.
bool ignores_case_throughout(const Sources& sources);
/// As Sources::for_each_item(), with the group that each item stands in.
void for_each_item_in_group(const Sources& sources,
                            const std::function<void(ItemRef, const Item&, const TokenGroup&)>& visit);

}  // namespace gls
