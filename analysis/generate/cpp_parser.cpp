#include "generate/parser_parts.h"
#include "sets/spelling.h"
#include "support/format.h"

namespace gls {
namespace {

constexpr std::string_view opening =
    R"code(// A recursive-descent parser, written by grammar-ls. It needs C++17 and nothing else.
//
//     const parser::Tree tree = parser::parse(tokens);  // Throws parser::ParseError.
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace parser {

)code";

constexpr std::string_view types = R"code(
struct Token {
  Kind kind = End;
  std::string text;
};

struct Node {
  // Null for a token.
  const char* rule;
  // The index of the token; for a rule, of the one at which it begins.
  std::size_t token;
  // Indices in the tree.
  std::vector<std::size_t> children;
};

// The root is the first node.
using Tree = std::vector<Node>;

struct ParseError : std::runtime_error {
  ParseError(std::size_t index, const std::string& message)
      : std::runtime_error("token " + std::to_string(index + 1) + ": " + message), position(index) {}
  // The index of the token at which parsing failed.
  std::size_t position;
};

// Deeper nesting is an error, and not an overflow of the stack.
inline constexpr std::size_t max_depth = 2000;

class Parser {
 public:
  explicit Parser(const std::vector<Token>& tokens) : tokens_(tokens) {}

  Tree run(void (Parser::*start)()) {
    (this->*start)();
    if (kind() != End) fail({End});
    return std::move(tree_);
  }
)code";

constexpr std::string_view machinery = R"code(
 private:
  using Kinds = std::initializer_list<Kind>;

  Kind kind() const { return position_ < tokens_.size() ? tokens_[position_].kind : End; }

  // Notes tokens that could have come here, for the error message.
  void could(Kinds kinds) { expected_.insert(expected_.end(), kinds); }

  bool at(Kinds kinds) {
    for (const Kind each : kinds) {
      if (each == kind() && ends_ < 4) return true;
    }
    could(kinds);
    return false;
  }

  void expect(Kinds kinds) {
    if (!at(kinds)) fail({});
    add(nullptr);
    ++(kind() == End ? ends_ : position_);
    expected_.clear();
  }

  [[noreturn]] void fail(Kinds kinds) {
    could(kinds);
    const std::set<Kind> sorted(expected_.begin(), expected_.end());
    std::string list = sorted.empty() ? "nothing" : "";
    for (const Kind each : sorted) {
      if (!list.empty()) list += each == *sorted.rbegin() ? " or " : ", ";
      list += kind_names[each];
    }
    throw ParseError(position_, "expected " + list + ", found " + kind_names[kind()]);
  }

  std::size_t add(const char* rule) {
    if (!tree_.empty()) tree_[current_].children.push_back(tree_.size());
    tree_.push_back({rule, position_, {}});
    return tree_.size() - 1;
  }

  std::size_t enter(const char* rule) {
    if (++depth_ > max_depth) throw ParseError(position_, "the input is nested too deeply");
    return std::exchange(current_, add(rule));
  }

  // A rule that ends in itself: the tree nests, the calls do not.
  void again() { current_ = add(tree_[current_].rule); }

  void leave(std::size_t parent) {
    current_ = parent;
    --depth_;
  }

  const std::vector<Token>& tokens_;
  std::size_t position_ = 0;
  // How often a rule has matched the end of input.
  std::size_t ends_ = 0;
  std::size_t depth_ = 0;
  Tree tree_;
  std::size_t current_ = 0;
  std::vector<Kind> expected_;
};

)code";

constexpr std::string_view several_starts = R"code(  std::optional<ParseError> furthest;
  for (const auto start : starts) {
    try {
      return Parser(tokens).run(start);
    } catch (const ParseError& error) {
      if (!furthest || error.position > furthest->position) furthest = error;
    }
  }
  throw *furthest;
)code";

constexpr std::string_view driver = R"code(
#include <iostream>

// Reads the names of tokens, with blanks between them, and exits with 0 if they are a sentence.
int main() {
  std::vector<parser::Token> tokens;
  for (std::string word; std::cin >> word;) {
    const auto kind = parser::kind_of(word);
    if (!kind) {
      std::cerr << "token " << tokens.size() + 1 << ": there is no token " << word << '\n';
      return 1;
    }
    tokens.push_back({*kind, word});
  }
  try {
    parser::parse(tokens);
  } catch (const parser::ParseError& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  std::cout << "accepted\n";
  return 0;
}
)code";

void write_tokens(CodeWriter& out, const Grammar& grammar, const ParserNames& names) {
  std::vector<std::string> kinds;
  std::vector<std::string> shown;
  for (const SymbolId token : names.tokens) {
    kinds.push_back(names.code[token]);
    shown.push_back(string_literal(token == end_of_input ? "the end of input" : grammar.name(token), Language::cpp));
  }
  out.list("enum Kind { ", kinds, " };");
  out.line("");
  out.list("inline constexpr const char* kind_names[] = {", shown, "};");
  out.line("");
  out.comment("The kind of a token, by its spelling in the grammar, with or without quotes.");
  out.open("inline std::optional<Kind> kind_of([[maybe_unused]] std::string_view name) {");
  for (const auto& [word, token] : token_words(grammar))
    out.line(formatted("if (name == {}) return {};", string_literal(word, Language::cpp), names.code[token]));
  out.line("return std::nullopt;");
  out.close();
}

}  // namespace

std::string generate_cpp(const Analysis& analysis, bool with_main) {
  const Grammar& grammar = analysis.grammar();
  const ParserNames names(grammar, Language::cpp);
  CodeWriter out;
  out.verbatim(opening);
  write_tokens(out, grammar, names);
  out.verbatim(types);
  out.indent(1);
  write_rule_functions(out, analysis, names, Language::cpp);
  out.indent(-1);
  out.verbatim(machinery);

  std::vector<std::string> starts;
  for (const SymbolId start : grammar.starts()) starts.push_back("&Parser::" + names.code[start]);
  out.comment("The tokens need no End after them.");
  out.open("inline Tree parse(const std::vector<Token>& tokens) {");
  if (starts.size() == 1) {
    out.line(formatted("return Parser(tokens).run({});", starts[0]));
  } else {
    out.list("const auto starts = {", starts, "};");
    out.verbatim(several_starts);
  }
  out.close();
  out.verbatim("\n}  // namespace parser\n");
  if (with_main) out.verbatim(driver);
  return out.take();
}

}  // namespace gls
