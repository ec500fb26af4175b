#pragma once

#include <string>

#include "support/containers.h"

namespace gls {

/// Gives out ASCII identifiers, each once.
class Identifiers {
 public:
  /// `prefix`, and then the text with its signs spelled out: `E'` gives `E_prime`, and `<=` gives `less_equals`.
  std::string make(std::string_view prefix, std::string_view text);
  /// The name itself if it is free, else with a number.
  std::string claim(const std::string& name);

 private:
  StringMap<std::size_t> taken_;
};

/// The words of a text for an identifier, joined by `_`.
std::string spell_out(std::string_view text);

}  // namespace gls
