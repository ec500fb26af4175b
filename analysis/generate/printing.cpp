#include "generate/printing.h"

#include "text/strings.h"

namespace gls {
namespace {

void add_features(const Block& block, StringSet& features) {
  using Kind = Statement::Kind;
  for (const Statement& each : block) {
    if (each.kind == Kind::wrap) features.insert("wraps");
    if (each.kind == Kind::select && each.number > 0) features.insert(each.level < 0 ? "peeks" : "peeks in context");
    if (each.kind == Kind::expect && each.tokens.contains(end_of_input)) features.insert("ends");
    add_features(each.body, features);
  }
}

StringSet features_of(const Blueprint& parser) {
  StringSet features;
  for (const Plan::Function& function : parser.plan.functions) {
    if (function.chained) features.insert("chains");
    add_features(function.body, features);
  }
  if (parser.table.has_contexts()) features.insert("context");
  if (parser.table.changes_modes()) features.insert("modes");
  if (parser.table.starts[0] == 0) features.insert("no tokenizer");
  if (parser.lexer.is_contextual()) features.insert("overlap");
  if (!parser.lexer.comments.empty()) features.insert("comments");
  if (parser.lexer.takes_words && parser.lexer.stray == no_symbol) features.insert("words");
  return features;
}

std::string part_named(const Blueprint& parser, std::string_view name) {
  CodeWriter out(parser.language, name == "functions" ? 1 : 0);
  (name == "functions" ? print_functions
   : name == "kinds"   ? print_kinds
   : name == "sets"    ? print_sets
                       : print_token_table)(parser, out);
  return out.take();
}

}  // namespace

std::string print_parser(const Blueprint& parser, bool with_main) {
  StringSet features = features_of(parser);
  if (with_main) features.insert("main");
  std::string text;
  std::vector<bool> kept{true};
  for (std::string_view rest = parser.language.frame; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n') + 1);
    const std::string_view argument = trim(line.substr(line.find(' ') + 1));
    rest.remove_prefix(line.size());
    if (line.starts_with("@if ")) {
      kept.push_back(kept.back() && features.contains(argument));
    } else if (line.starts_with("@end")) {
      kept.pop_back();
    } else if (kept.back()) {
      line.starts_with("@insert ") ? text += part_named(parser, argument) : text += line;
    }
  }
  return text;
}

}  // namespace gls
