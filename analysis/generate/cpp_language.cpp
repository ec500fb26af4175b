#include "generate/target.h"

namespace gls {

const TargetLanguage& cpp_language() {
  // clang-format off
  constexpr std::string_view frame =
#include "generate/frames/cpp_types.inc"
#include "generate/frames/cpp_lexer.inc"
#include "generate/frames/cpp_parser.inc"
#include "generate/frames/cpp_api.inc"
  ;
  // clang-format on
  static constexpr TargetLanguage language{
      .name = "cpp",
      .frame = frame,
      .escapes = TargetLanguage::Escapes::octal,
      .comment = "//",
      .indentation = 2,
      .block_end = "}",
      .statement_end = ";",
      .self = "",
      .member = "&Parser::",
      .tokens_open = "{",
      .tokens_close = "}",
      .end_kind = "End",
      .kind = "kind_",
      .function = "void {}() {",
      .function_of_level = "void {}([[maybe_unused]] int level) {",
      .chained_function = "Next {}() {",
      .answering_function = "int {}() {",
      .no_function = "nullptr",
      .when = "if (",
      .repeat = "while (",
      .condition_end = ") {",
      .forever = "for (;;) {",
      .counted = "for (int {0} = 0; {0} < {1}; ++{0}) {",
      .negation = "!",
      .number = "inline constexpr int {} = ",
      .numbers = "inline const std::vector<int> {} = ",
      .strings = "inline const std::vector<const char*> {} = ",
      .rows = "inline const std::vector<std::vector<int>> {} = ",
      .list_open = "{",
      .list_close = "}",
      .kinds_are_enum = true,
  };
  return language;
}

}  // namespace gls
