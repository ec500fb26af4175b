R"code(// A recursive-descent parser, written by grammar-ls. It needs C++17 and nothing else.
//
//     const parser::Parsed parsed = parser::parse_text(text);  // Throws parser::ParseError.
//     const parser::Tree tree = parser::parse(tokens);
//
// parser::parse_text(text, errors) puts the errors into a vector and goes on.
// parser::evaluate<Value>(tree, action) computes a value.
#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace parser {

@insert kinds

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

// In bytes of the text, without `end`.
struct Span {
  std::size_t begin;
  std::size_t end;
};

struct Parsed {
  // The last is the end of input.
  std::vector<Token> tokens;
  Tree tree;
  // By node.
  std::vector<Span> spans;
};

// Both count from 1, and the column in characters.
struct Location {
  std::size_t line = 0;
  std::size_t column = 0;
};

inline Location locate(std::string_view text, std::size_t offset) {
  Location place{1, 1};
  for (const char byte : text.substr(0, offset)) {
    if (byte == '\n') place = {place.line + 1, 0};
    place.column += (byte & 0xC0) != 0x80;
  }
  return place;
}

struct ParseError : std::runtime_error {
  ParseError(std::size_t index, const std::string& message, Location place = {})
      : std::runtime_error((place.line == 0 ? "token " + std::to_string(index + 1)
                                            : std::to_string(place.line) + ":" + std::to_string(place.column)) +
                           ": " + message),
        position(index),
        location(place) {}
  // The index of the token at which parsing failed, and its place if a text was parsed.
  std::size_t position;
  Location location;
  std::vector<Kind> expected;
  std::string found;
};

// Deeper nesting is an error, and not an overflow of the stack.
inline constexpr std::size_t max_depth = 2000;

namespace tables {

inline constexpr int UNKNOWN = -1;
inline constexpr int SKIP = -2;
inline constexpr int MORE = -3;
@insert sets
@insert table

}  // namespace tables

)code"
