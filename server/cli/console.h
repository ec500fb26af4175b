#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "platform/platform.h"
#include "present/escaping.h"

namespace gls {

/// The standard streams of a subcommand. Tests put strings in their place.
struct Console {
  std::function<void(std::string_view)> out;
  std::function<void(std::string_view)> error;
  /// All of the standard input. Throws LimitExceeded.
  std::function<std::string()> read_input;
  bool colour = false;
  /// The error stream is a terminal, where a line can be written over.
  bool interactive = false;

  enum class Style { bold, red, yellow, blue, dim };
  std::string paint(std::string_view text, Style style) const;
  /// For text that goes to the error stream, which has colour only if it is a terminal too.
  Console for_errors() const {
    Console console = *this;
    console.colour = colour && interactive;
    return console;
  }
};

/// `written` tells whether all of the output could be written. A terminal gets no control characters but those of
/// paint(), even where a pipe gets the bytes of a file.
Console standard_console(platform::Written& written);

}  // namespace gls
