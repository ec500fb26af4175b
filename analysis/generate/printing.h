#pragma once

#include "generate/code.h"
#include "generate/names.h"
#include "run/token_table.h"

namespace gls {

/// All that is printed.
struct Blueprint {
  const Analysis& analysis;
  const Plan& plan;
  const Lexer& lexer;
  const TokenTable& table;
  const TargetLanguage& language;
  ParserNames names{analysis.grammar(), plan, language};
};

/// The member functions for the rules, and `start`.
void print_functions(const Blueprint& parser, CodeWriter& out);
/// The kinds of token, and the sets that the parser needs at run time.
void print_kinds(const Blueprint& parser, CodeWriter& out);
void print_sets(const Blueprint& parser, CodeWriter& out);
void print_token_table(const Blueprint& parser, CodeWriter& out);
/// The whole file.
std::string print_parser(const Blueprint& parser, bool with_main);

}  // namespace gls
