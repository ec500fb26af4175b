#include "generate/target.h"

namespace gls {

const TargetLanguage& python_language() {
  // clang-format off
  constexpr std::string_view frame =
#include "generate/frames/python_parser.inc"
#include "generate/frames/python_lexer.inc"
#include "generate/frames/python_api.inc"
  ;
  // clang-format on
  static constexpr TargetLanguage language{
      .name = "python",
      .frame = frame,
      .escapes = TargetLanguage::Escapes::utf16,
      .comment = "#",
      .indentation = 4,
      .block_end = "",
      .statement_end = "",
      .self = "self.",
      .member = "self.",
      .tokens_open = "",
      .tokens_close = "",
      .end_kind = "END",
      .kind = "self.kind",
      .function = "def {}(self) -> None:",
      .function_of_level = "def {}(self, level: int) -> None:",
      .chained_function = "def {}(self) -> Next:",
      .answering_function = "def {}(self) -> int:",
      .no_function = "None",
      .when = "if ",
      .repeat = "while ",
      .condition_end = ":",
      .forever = "while True:",
      .counted = "for _ in range({1}):",
      .negation = "not ",
      .number = "{} = ",
      .numbers = "{}: list[int] = ",
      .strings = "{}: list[str] = ",
      .rows = "{}: list[list[int]] = ",
      .list_open = "[",
      .list_close = "]",
  };
  return language;
}

}  // namespace gls
