/* The tokens for parser.y, and a main that times both parsers: it prints their medians in milliseconds. */
%option noyywrap nounput
%{
#include <chrono>
#include <fstream>
#include <iostream>
#include "bison.hpp"
parser::Parsed built;
static std::size_t offset;
#define YY_USER_ACTION offset += yyleng;

static int token(int code, parser::Kind kind) {
  yylval = built.tree.size();
  built.tree.push_back({nullptr, built.tokens.size(), {}});
  built.spans.push_back({offset - yyleng, offset});
  built.tokens.push_back({kind, std::string(yytext, yyleng)});
  return code;
}
%}
%%
[ \t\r\n]+ ;
\"([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\" return token(STRING, parser::T_STRING);
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)? return token(NUMBER, parser::T_NUMBER);
true|false|null return token(WORD, parser::T_null);
. return token(yytext[0], parser::T_comma);
%%
/* It is told the sizes, which the generated parser must guess. */
static parser::Parsed with_bison(const std::string& text, const parser::Parsed& model) {
  built.tokens.reserve(model.tokens.size());
  built.tree.reserve(model.tree.size());
  built.spans.reserve(model.spans.size());
  offset = 0;
  const auto buffer = yy_scan_bytes(text.data(), text.size());
  yyparse();
  yy_delete_buffer(buffer);
  return std::exchange(built, {});
}

int main(int, char** words) {
  std::ifstream file(words[1]);
  const std::string text(std::istreambuf_iterator<char>(file), {});
  const parser::Parsed model = parser::parse_text(text);
  if (with_bison(text, model).tree.size() != model.tree.size()) return 1;
  for (const bool ours : {true, false}) {
    std::vector<double> times;
    while (times.size() < 15) {
      const auto began = std::chrono::steady_clock::now();
      const parser::Parsed parsed = ours ? parser::parse_text(text) : with_bison(text, model);
      times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count());
    }
    std::sort(times.begin(), times.end());
    std::cout << times[times.size() / 2] << '\n';
  }
}
