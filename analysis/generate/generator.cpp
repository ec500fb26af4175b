#include "generate/parser_parts.h"
#include "text/identifiers.h"
#include "text/unicode.h"

namespace gls {

std::vector<const Finding*> find_obstacles(const Analysis& analysis) {
  std::vector<const Finding*> obstacles;
  for (const SymbolId rule : analysis.grammar().rules()) {
    if (analysis.grammar()[rule].reach != Reach::derived) continue;
    for (const Finding& finding : analysis.findings_of(rule)) {
      const bool endless = finding.code == Code::left_recursion || finding.code == Code::empty_loop;
      if (endless || (finding.is_conflict() && !analysis.is_allowed(finding))) obstacles.push_back(&finding);
    }
  }
  return obstacles;
}

std::string generate_parser(const Analysis& analysis, Language language, bool with_main) {
  return language == Language::cpp ? generate_cpp(analysis, with_main) : generate_js(analysis, with_main);
}

ParserNames::ParserNames(const Grammar& grammar, Language language) : tokens{end_of_input}, code(grammar.size()) {
  append(tokens, grammar.terminals());
  Identifiers identifiers;
  for (const SymbolId token : tokens) {
    // The prefix keeps clear of keywords, and of macros such as EOF and NULL.
    const std::string& text = token == end_of_input       ? "End"
                              : grammar[token].characters ? grammar.name(token)
                                                          : grammar[token].value;
    const bool quoted = grammar[token].characters && text.size() >= 3 && text[0] == text.back();
    code[token] = language == Language::js ? string_literal(grammar.name(token), language)
                                           : identifiers.make(token == end_of_input ? "" : "T_",
                                                              quoted ? text.substr(1, text.size() - 2) : text);
  }
  for (const SymbolId rule : grammar.rules()) {
    if (grammar[rule].reach != Reach::derived) continue;
    rules.push_back(rule);
    code[rule] = identifiers.make("parse_", grammar.name(rule));
  }
}

std::vector<std::pair<std::string, SymbolId>> token_words(const Grammar& grammar) {
  std::vector<std::pair<std::string, SymbolId>> words;
  StringSet taken;
  for (const bool bare : {false, true}) {
    for (const SymbolId token : grammar.terminals()) {
      const Symbol& symbol = grammar[token];
      const bool single = symbol.characters && symbol.characters->is_single();
      const std::string word = !bare    ? symbol.name
                               : single ? to_utf8(symbol.characters->ranges()[0].first)
                                        : symbol.value;
      if (taken.insert(word).second) words.emplace_back(word, token);
    }
  }
  return words;
}

}  // namespace gls
