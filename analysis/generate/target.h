// What a language must say for a parser to be printed in it.
#pragma once

#include <string_view>

namespace gls {

/// The strings with `{}` are formats. One that opens a block has its opening sign.
struct TargetLanguage {
  std::string_view name;
  /// The whole file. A line `@if FEATURE`, up to `@end`, keeps the lines between only if the parser has the feature. A
  /// line `@insert PART` stands for the code that the grammar gives.
  std::string_view frame;
  enum class Escapes { octal, utf16 } escapes;
  std::string_view comment;
  int indentation;
  /// Empty where blocks end by their indentation, and there is no `switch`.
  std::string_view block_end;
  std::string_view statement_end;
  /// Before a member's name, and before one that is not called.
  std::string_view self;
  std::string_view member;
  /// Around the tokens that are passed to a function.
  std::string_view tokens_open;
  std::string_view tokens_close;
  std::string_view end_kind;
  std::string_view kind;

  // The heads of functions, by their names.
  std::string_view function;
  std::string_view function_of_level;
  std::string_view chained_function;
  std::string_view answering_function;
  std::string_view no_function;

  /// Before and after a condition.
  std::string_view when;
  std::string_view repeat;
  std::string_view condition_end;
  std::string_view forever;
  /// With the counter and its bound.
  std::string_view counted;
  std::string_view negation;

  // Constants: the heads with the name, and the ends.
  std::string_view number;
  std::string_view numbers;
  std::string_view strings;
  std::string_view rows;
  std::string_view list_open;
  std::string_view list_close;
  /// And not numbers.
  bool kinds_are_enum = false;
};

const TargetLanguage& cpp_language();
const TargetLanguage& js_language();
const TargetLanguage& python_language();

}  // namespace gls
