R"code(inline Parsed parse_text(std::string_view text) { return detail::parse_input(text, nullptr); }
inline Parsed parse_text(std::string_view text, std::vector<ParseError>& errors) {
  return detail::parse_input(text, &errors);
}

// The tokens need no End after them.
inline Tree parse(const std::vector<Token>& tokens) { return detail::parse_input(tokens, nullptr).tree; }

inline std::vector<Token> tokenize(std::string_view text) {
  std::vector<Token> tokens;
  for (detail::Lexer lexer(text); lexer.next(), lexer.kind != End;) {
    std::string found(text.substr(lexer.span.begin, lexer.span.end - lexer.span.begin));
    if (lexer.kind == tables::UNKNOWN)
      throw ParseError(tokens.size(), "no token begins with " + detail::quote(found), locate(text, lexer.span.begin));
    tokens.push_back({Kind(lexer.kind), std::move(found)});
  }
  return tokens;
}

// Calls `Value action(const Node&, std::vector<Value>& values)` for each node, tokens too, with the values of
// its children.
template <typename Value, typename Action>
Value evaluate(const Tree& tree, Action action) {
  std::vector<std::pair<const Node*, std::vector<Value>>> stack(1);
  for (stack[0].first = &tree.at(0);;) {
    auto& [node, values] = stack.back();
    if (values.size() < node->children.size()) {
      stack.emplace_back(&tree[node->children[values.size()]], std::vector<Value>());
      continue;
    }
    Value value = action(*node, values);
    stack.pop_back();
    if (stack.empty()) return value;
    stack.back().second.push_back(std::move(value));
  }
}

}  // namespace parser
@if main

#include <fstream>
#include <iostream>
#include <sstream>

namespace parser::detail {

inline void print_tree(const Parsed& parsed) {
  for (std::vector<std::pair<std::size_t, std::size_t>> stack(!parsed.tree.empty()); !stack.empty();) {
    const auto [index, depth] = stack.back();
    stack.pop_back();
    const Node& node = parsed.tree[index];
    const Token& token = parsed.tokens[node.token];
    std::cout << std::string(2 * std::min<std::size_t>(depth, 40), ' ');
    if (depth > 40) std::cout << '[' << depth << "] ";
    if (node.rule != nullptr) std::cout << node.rule << '\n';
    if (node.rule == nullptr)
      std::cout << (token.kind == End ? "$end" : kind_names[token.kind]) << ' ' << quote(token.text) << '\n';
    for (auto child = node.children.rbegin(); child != node.children.rend(); ++child)
      stack.emplace_back(*child, depth + 1);
  }
}

inline int parse_file(const std::string& file, bool recovers) {
  std::ifstream stream(file, std::ios::binary);
  std::ostringstream bytes;
  if (stream.peek() != std::ifstream::traits_type::eof()) bytes << stream.rdbuf();
  if (!stream.is_open() || stream.bad()) {
    std::cerr << file << ": cannot be read\n";
    return 2;
  }
  const std::string text = bytes.str().substr(bytes.str().rfind("\xEF\xBB\xBF", 0) == 0 ? 3 : 0);
  std::vector<ParseError> errors;
  try {
    print_tree(recovers ? parse_text(text, errors) : parse_text(text));
  } catch (const ParseError& error) {
    errors.push_back(error);
  }
  for (const ParseError& error : errors) std::cerr << file << ':' << error.what() << '\n';
  return errors.empty() ? 0 : 1;
}

inline int parse_names() {
  std::vector<Token> tokens;
  try {
    for (std::string word; std::cin >> word;) {
      const auto kind = kind_of(word);
      if (!kind) throw ParseError(tokens.size(), "there is no token " + word);
      tokens.push_back({*kind, word});
    }
    parse(tokens);
  } catch (const ParseError& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  std::cout << "accepted\n";
  return 0;
}

}  // namespace parser::detail

// Prints the tree of each file, or its first error; with --recover, its tree and all errors. With no file, it
// reads the names of tokens from the standard input. The status is 0 if all was accepted.
int main(int count, char** words) {
  std::vector<std::string> files(words + 1, words + count);
  files.erase(std::remove(files.begin(), files.end(), "--recover"), files.end());
  int status = files.empty() ? parser::detail::parse_names() : 0;
  for (const std::string& file : files)
    status = std::max(status, parser::detail::parse_file(file, int(files.size()) + 1 < count));
  return status;
}
@end
)code"
