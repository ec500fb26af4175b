#include "generate/target.h"

namespace gls {

const TargetLanguage& js_language() {
  // clang-format off
  constexpr std::string_view frame =
#include "generate/frames/js_parser.inc"
#include "generate/frames/js_lexer.inc"
#include "generate/frames/js_api.inc"
  ;
  // clang-format on
  static constexpr TargetLanguage language{
      .name = "js",
      .frame = frame,
      .escapes = TargetLanguage::Escapes::utf16,
      .comment = "//",
      .indentation = 2,
      .block_end = "}",
      .statement_end = ";",
      .self = "this.",
      .member = "this.",
      .tokens_open = "",
      .tokens_close = "",
      .end_kind = "END",
      .kind = "this.kind",
      .function = "{}() {",
      .function_of_level = "{}(level) {",
      .chained_function = "{}() {",
      .answering_function = "{}() {",
      .no_function = "null",
      .when = "if (",
      .repeat = "while (",
      .condition_end = ") {",
      .forever = "for (;;) {",
      .counted = "for (let {0} = 0; {0} < {1}; {0}++) {",
      .negation = "!",
      .number = "const {} = ",
      .numbers = "const {} = ",
      .strings = "const {} = ",
      .rows = "const {} = ",
      .list_open = "[",
      .list_close = "]",
  };
  return language;
}

}  // namespace gls
