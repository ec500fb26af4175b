#include "notation/notations.h"

#include <array>

#include "notation/abnf/abnf.h"
#include "notation/antlr/antlr.h"
#include "notation/coco/coco.h"
#include "notation/gbnf/gbnf.h"
#include "notation/informal/informal.h"
#include "notation/javacc/javacc.h"
#include "notation/pgen/pgen.h"
#include "notation/yacc/yacc.h"
#include "text/strings.h"

namespace gls {

std::span<const Notation* const> notations() {
  static constexpr std::array table{
      &informal::arrow,   //
      &informal::bnf,     //
      &informal::ebnf,    //
      &gbnf::notation,    //
      &abnf::notation,    //
      &pgen::notation,    //
      &yacc::notation,    //
      &antlr::notation,   //
      &coco::notation,    //
      &javacc::notation,  //
  };
  return table;
}

const Notation* notation_named(std::string_view name) {
  for (const Notation* notation : notations()) {
    if (notation->name == name) return notation;
  }
  return nullptr;
}

std::string suffix_of(std::string_view file_name) {
  const std::size_t last = file_name.find_last_of("./\\");
  return last != std::string_view::npos && file_name[last] == '.' ? lower_case(file_name.substr(last + 1)) : "";
}

const Notation* notation_of_file(std::string_view file_name) {
  const std::string suffix = suffix_of(file_name);
  for (const Notation* notation : notations()) {
    if (notation->name == suffix || is_listed(suffix, notation->recognition.suffixes)) return notation;
  }
  return nullptr;
}

std::vector<const Notation*> output_notations() {
  std::vector<const Notation*> found(notations().begin(), notations().end());
  std::erase_if(found, [](const Notation* notation) { return notation->output == nullptr; });
  return found;
}

}  // namespace gls
