#include "notation/informal/informal.h"

#include "notation/informal/outputs.h"
#include "support/format.h"

namespace gls::informal {
namespace {

/// Arrow notation and BNF get operators only where the file has them already.
Custom plain_custom(const Dialect& dialect) {
  return {.epsilon = dialect.latex                ? "\\epsilon"
                     : dialect.quotes_punctuation ? "\"\""
                                                  : "ε",
          .bar = formatted(" {} ", dialect.latex         ? "\\mid"
                                   : dialect.bar.empty() ? "|"
                                                         : dialect.bar),
          .comment_open = dialect.semicolon_comments ? ";" : "//"};
}

Custom ebnf_custom(const Dialect& dialect) {
  Custom custom = plain_custom(dialect);
  const bool wirth = dialect.arrow == "=";
  if (!dialect.semicolon_comments && (wirth || dialect.arrow == "::=")) {
    custom.comment_open = wirth ? "(*" : "/*";
    custom.comment_close = wirth ? "*)" : "*/";
  }
  custom.forms_vary = true;
  if (!dialect.has_groups()) return custom;
  custom.groups = true;
  custom.option = wirth && dialect.brackets == BracketRole::operators ? Form::brackets : Form::postfix;
  custom.loop = wirth && dialect.braces == BracketRole::operators ? Form::brackets : Form::postfix;
  custom.padding = wirth ? " " : "";
  return custom;
}

}  // namespace

constinit const Notation arrow{
    .name = "arrow",
    .read_item = read_item,
    .writing = {.arrow = "->",
                .custom = plain_custom,
                .bare_terminals = true,
                .may_be_compact = true,
                .empty_sign = "ε",
                .arrow_sign = "→"},
    .naming = {.primes = true},
    .meaning = {.starts_at_first_rule = true},
    .output = &arrow_output,
};

constinit const Notation bnf{
    .name = "bnf",
    .read_item = read_item,
    .writing = {.arrow = "::=", .custom = plain_custom, .bare_terminals = true, .empty_sign = "ε"},
    .naming = {.hyphens = true},
    .output = &bnf_output,
};

constinit const Notation ebnf{
    .name = "ebnf",
    .read_item = read_item,
    .recognition = {.suffixes = "isoebnf iso-ebnf wsn"},
    .writing = {.arrow = "::=", .custom = ebnf_custom, .empty_sign = "ε"},
    .naming = {.hyphens = true},
    .output = &ebnf_output,
};

}  // namespace gls::informal
