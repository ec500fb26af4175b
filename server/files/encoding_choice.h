#pragma once

#include <string_view>

namespace gls {

/// The names are those that the system converts by.
struct EncodingGuess {
  std::string_view name;
  /// One that is nearly as likely and gives other text, or nothing.
  std::string_view rival;
};

/// For bytes that are not Unicode: decodes them in each usual code page, and takes the text that looks least odd.
EncodingGuess guess_encoding(std::string_view bytes);

}  // namespace gls
