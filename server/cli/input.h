// What the subcommands share: reading the grammar, and failing with a message.
#pragma once

#include "cli/arguments.h"
#include "document/analyzer.h"
#include "files/text_file.h"

namespace gls {

/// Ends a subcommand; the message is shown after the program's name.
class Failure : public std::runtime_error {
 public:
  explicit Failure(const std::string& message, Status exit_status = Status::failed)
      : std::runtime_error(message), status(exit_status) {}
  Status status;
};

struct Input {
  /// As the user wrote it; "<stdin>" for `-`.
  std::string path;
  /// Its `text` has moved into the analysis.
  TextFile file;
  Setup setup;
  SharedAnalysis analysis;
  /// What reading the bytes had to assume.
  Findings findings;
};

/// The text of a file or of `-`. Throws Failure if it cannot be read, and LimitExceeded if it is too large.
TextFile read_text(const std::string& path, const std::string& encoding, const Console& console);
/// Throws Failure if the file cannot be read. One that is over a limit has that finding.
Input load_grammar(const std::string& path, const Arguments& arguments, const Console& console);

enum class Tolerance {
  /// Syntax errors are shown on the error stream, and the rest is used.
  best_effort,
  /// Syntax errors end the subcommand with status 1.
  strict,
};
/// The one grammar of a subcommand that needs rules. Shows its syntax errors and assumptions on the error stream.
Input load_rules(const Arguments& arguments, const Console& console, Tolerance tolerance);

/// Prints or stores a rewritten file, in the file's own encoding.
void deliver(const Input& input, std::string_view new_text, const Arguments& arguments, const Console& console);

}  // namespace gls
