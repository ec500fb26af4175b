/* JSON with flex and Bison. It builds the tokens and the tree that a generated parser does. */
%code requires {
#include "parser.hpp"
}
%code {
int yylex();
void yyerror(const char* message) { throw std::runtime_error(message); }
extern parser::Parsed built;

static std::size_t node(const char* rule, std::vector<std::size_t> children) {
  built.spans.push_back({built.spans[children.front()].begin, built.spans[children.back()].end});
  const std::size_t token = built.tree[children.front()].token;
  built.tree.push_back({rule, token, std::move(children)});
  return built.tree.size() - 1;
}
/* The items of the open lists. */
static std::vector<std::size_t> items;
static std::size_t list(const char* rule, std::size_t mark, std::size_t closer) {
  items.push_back(closer);
  std::vector<std::size_t> children(items.begin() + mark, items.end());
  items.resize(mark);
  return node(rule, std::move(children));
}
}
%define api.value.type {std::size_t}
%token STRING NUMBER WORD
%%
value: single { $$ = node("value", {$1}); };
single: object | array | STRING | NUMBER | WORD;
object: brace '}' { $$ = list("object", $1, $2); } | brace members '}' { $$ = list("object", $1, $3); };
brace: '{' { $$ = items.size(); items.push_back($1); };
members: member { items.push_back($1); } | members ',' member { items.insert(items.end(), {$2, $3}); };
member: STRING ':' value { $$ = node("member", {$1, $2, $3}); };
array: bracket ']' { $$ = list("array", $1, $2); } | bracket values ']' { $$ = list("array", $1, $3); };
bracket: '[' { $$ = items.size(); items.push_back($1); };
values: value { items.push_back($1); } | values ',' value { items.insert(items.end(), {$2, $3}); };
