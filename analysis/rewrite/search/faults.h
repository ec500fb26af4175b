// The findings that a fix is for.
#pragma once

#include <functional>

#include "explain/dangling_else.h"

namespace gls {

/// It keeps the grammar from being LL(1).
bool is_fault(const Finding& finding);
/// One rewrite mends it, and brings no other.
bool is_plain_fault(const Finding& finding);
bool is_recursion(const Finding& finding);

/// Those of the main file that no comment allows, in the order of the text.
std::vector<const Finding*> faults_of(const Analysis& analysis, const std::function<bool(const Finding&)>& wanted);
/// Tells a finding from the others across edits; but like groups of one rule have the same.
std::string key_of(const Analysis& analysis, const Finding& finding);
/// Tells those apart too, and holds only as long as the rule's text before the group.
std::string exact_key_of(const Analysis& analysis, const Finding& finding);

}  // namespace gls
