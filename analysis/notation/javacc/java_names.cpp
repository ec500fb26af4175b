// The productions and tokens that Java code names. The code is not parsed, so this goes by a word's neighbours.
#include "notation/javacc/parts.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"

namespace gls::javacc {
namespace {

bool is_word(std::string_view piece) {
  return !piece.empty() && is_name_character(widen(piece[0])) && !is_digit(widen(piece[0]));
}

class NameFinder {
 public:
  NameFinder(Reader& reader, ByteRange code, std::string_view parser)
      : reader_(reader), pieces_(pieces_of(reader.text({0, code.end}), code)), parser_(parser) {}

  void run() {
    // `Sum calc`, and `calc = new Sum(in)`.
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      if (at(i) != parser_) continue;
      if (is_word(at(i + 1))) parsers_.insert(at(i + 1));
      if (at(i - 1) == "new" && at(i - 2) == "=") parsers_.insert(at(i - 3));
    }
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      if (is_word(at(i)) && (at(i + 1) == "(" ? is_call(i) : is_constant(i)) && find_fault(at(i), true).empty())
        reader_.declare(Declaration::Kind::mention, pieces_[i]);
    }
  }

 private:
  /// Empty before the first and after the last.
  std::string_view at(std::size_t index) const { return index < pieces_.size() ? reader_.text(pieces_[index]) : ""; }

  bool is_parser(std::string_view owner) const {
    return owner == "this" || owner == parser_ || parsers_.contains(owner) || includes(lower_case(owner), "parser");
  }

  /// `sum()`, `calc.sum()` and `new Sum(in).sum()`; but not `list.add()`, `new Sum()` or `void main()`.
  bool is_call(std::size_t index) const {
    const std::string_view before = at(index - 1);
    if (before == ".") return is_parser(at(index - 2)) || (at(index - 2) == ")" && closes_new_parser(index - 2));
    return !is_word(before) || is_one_of(before, {"return", "else", "do", "throw", "assert"});
  }

  bool closes_new_parser(std::size_t index) const {
    constexpr std::size_t farthest = 100;
    for (std::size_t depth = 0, steps = 0; steps < farthest && !at(index).empty(); --index, ++steps) {
      depth += at(index) == ")" ? 1 : 0;
      if (at(index) == "(" && --depth == 0)
        return at(index - 1) == parser_ || (at(index + 1) == "new" && at(index + 2) == parser_);
    }
    return false;
  }

  /// `NUMBER`, `SumConstants.NUMBER` and `kind == Number`.
  bool is_constant(std::size_t index) const {
    if (at(index - 1) == ".")
      return is_upper(widen(at(index)[0])) && (at(index - 2).ends_with("Constants") || is_parser(at(index - 2)));
    const bool compared = is_one_of(at(index - 1), {"==", "!=", "case"}) || is_one_of(at(index + 1), {"==", "!="});
    return is_all_capitals(at(index)) ? at(index) != parser_
                                      : compared && is_upper(widen(at(index)[0])) && at(index + 1) != ".";
  }

  Reader& reader_;
  std::vector<ByteRange> pieces_;
  std::string_view parser_;
  std::unordered_set<std::string_view> parsers_;
};

}  // namespace

std::vector<ByteRange> pieces_of(std::string_view text, ByteRange code) {
  std::vector<ByteRange> pieces;
  Scanner scanner(text.substr(0, code.end), false);
  for (scanner.move_to(code.begin); scanner.take_while(is_space), !scanner.at_end();) {
    const std::uint32_t begin = scanner.position();
    const bool comment = scanner.at("//") || scanner.at("/*");
    if (scanner.take_while(is_name_character).empty() && !scanner.take("==") && !scanner.take("!="))
      skip_code_token(scanner);
    if (!comment) pieces.push_back(scanner.since(begin));
  }
  return pieces;
}

void declare_java_names(Reader& reader, ByteRange code, std::string_view parser) {
  // No piece is a blank, so where the parser's name is not known nothing is taken for it.
  NameFinder(reader, code, parser.empty() ? " " : parser).run();
}

bool declares_class(std::string_view code, std::string_view name) {
  int depth = 0;
  std::string_view before;
  for (const ByteRange range : pieces_of(code, {0, size32(code)})) {
    const std::string_view piece = range.in(code);
    if (depth == 0 && piece == name && is_one_of(before, {"class", "interface"})) return true;
    depth += int{piece == "{"} - int{piece == "}"};
    before = piece;
  }
  return false;
}

bool has_word(const Item& item, std::string_view word) {
  return any_of(pieces_of(item.text, {0, size32(item.text)}),
                [&](ByteRange piece) { return piece.in(item.text) == word; });
}

}  // namespace gls::javacc
