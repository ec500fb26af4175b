// Edits that need no rewrite of a rule: directives, and the mending of undefined names.
#pragma once

#include "document/analysis.h"

namespace gls {

/// A comment `grammar-ls: DIRECTIVE` as the first line of a text.
TextEdit directive_on_top(std::string_view text, const Dialect& dialect, std::string_view directive);
/// Sets `name=value`: in the directive that sets that option already, else on top. With no value, removes it.
std::vector<TextEdit> set_option(const Analysis& analysis, std::string_view name, std::string_view value);
/// A comment above the rule of a finding that allows its code.
TextEdit allow_finding(const Analysis& analysis, const Finding& finding);

/// An ordinary space for each invisible character that the tool refuses, or nothing if the character has no width.
std::vector<TextEdit> remove_invisible_characters(const Analysis& analysis);

/// For an undefined name: the rule that was meant, at each of its uses.
std::vector<TextEdit> correct_name(const Analysis& analysis, const Finding& finding);
/// For an undefined name: a rule for it below the one that uses it, with a placeholder as its body.
TextEdit create_rule(const Analysis& analysis, const Finding& finding);
/// The name in a rule's body that an `undefined-symbol` is about, which the two above need; or null.
const Node* undefined_use(const Analysis& analysis, const Finding& finding);

}  // namespace gls
