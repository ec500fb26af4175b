// The plain cures of an LALR(1) conflict, which are declarations of Yacc.
#pragma once

#include "review/lr_report.h"

namespace gls {

struct LrFix {
  std::string title;
  bool preferred = false;
  /// Throws Refusal and Cancelled.
  std::function<std::vector<TextEdit>(const std::atomic<bool>* cancelled)> edits;
};

/// For one of the report's findings. They refer to the analysis and the report.
std::vector<LrFix> find_lr_fixes(const Analysis& analysis, const LrReport& report, const Finding& finding);

}  // namespace gls
