#include "notation/notations.h"

#include <array>

#include "notation/abnf/abnf.h"
#include "notation/antlr/antlr.h"
#include "notation/coco/coco.h"
#include "notation/gbnf/gbnf.h"
#include "notation/informal/informal.h"
#include "notation/pgen/pgen.h"
#include "notation/yacc/yacc.h"
#include "text/strings.h"

namespace gls {

std::span<const Notation* const> notations() {
  static constexpr std::array table{
      &informal::arrow,  //
      &informal::bnf,    //
      &informal::ebnf,   //
      &gbnf::notation,   //
      &abnf::notation,   //
      &pgen::notation,   //
      &yacc::notation,   //
      &antlr::notation,  //
      &coco::notation,   //
  };
  return table;
}

const Notation* notation_named(std::string_view name) {
  for (const Notation* notation : notations()) {
    if (notation->name == name) return notation;
  }
  return nullptr;
}

const Notation* notation_of_file(std::string_view file_name) {
  const std::string name = lower_case(file_name.substr(file_name.find_last_of("/\\") + 1));
  const std::size_t dot = name.rfind('.');
  const std::string_view suffix = dot == std::string::npos ? "" : std::string_view(name).substr(dot + 1);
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
