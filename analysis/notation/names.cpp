#include "notation/names.h"

#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {

std::string find_name_fault(Notation notation, std::string_view name, bool rule) {
  const auto is_made_of = [&](std::u32string_view signs) {
    return all_of(name,
                  [&](char c) { return is_ascii_letter(widen(c)) || is_digit(widen(c)) || is_in(widen(c), signs); });
  };
  std::string_view reserved;
  if (notation == Notation::abnf || notation == Notation::gbnf)
    return is_made_of(U"-") ? "" : "a name has only ASCII letters, digits and `-`";
  if (notation == Notation::yacc) {
    if (!is_made_of(U"_.-")) return "a name has only ASCII letters, digits, `_`, `.` and `-`";
    reserved = "error YYEOF YYerror YYUNDEF";
  }
  if (notation == Notation::antlr) {
    reserved = rule ? "import fragment lexer parser grammar returns locals throws catch finally mode public private "
                      "protected rule parserRule abstract assert boolean break byte case char class const continue "
                      "default do double else enum extends false final float for goto if implements instanceof int "
                      "interface long native new null package return short static strictfp super switch synchronized "
                      "this throw transient true try void volatile while"
                    : "EOF HIDDEN DEFAULT_TOKEN_CHANNEL DEFAULT_MODE SKIP MORE MAX_CHAR_VALUE MIN_CHAR_VALUE";
  }
  if (notation == Notation::coco) {
    if (!is_made_of(U"_")) return "a name has only ASCII letters, digits and `_`";
    reserved =
        "ANY CHARACTERS COMMENTS COMPILER CONTEXT END EOF FROM IF IGNORE IGNORECASE NESTED PRAGMAS PRODUCTIONS SYNC "
        "TO TOKENS WEAK";
  }
  return contains(split(reserved), name) ? "it is reserved" : "";
}

}  // namespace gls
