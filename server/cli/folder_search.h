// Which files of a folder are grammars. Every file is accounted for, so that none is left out in silence.
#pragma once

#include "cli/arguments.h"

namespace gls {

struct FolderContents {
  std::vector<std::string> grammars;
  /// They have something like rules, as lecture notes may, or they cannot be read.
  std::vector<std::string> doubtful;
  std::vector<std::string> others;
  /// A message for each subfolder that cannot be read.
  std::vector<std::string> errors;
};

/// A file with a grammar's suffix is a grammar. One such as `answer.txt` is read, to see whether it is one.
FolderContents search_folder(const std::string& folder, const Arguments& arguments, const Console& console);
/// Lines for the error stream, or nothing if every file is a grammar.
std::string describe_skipped(const FolderContents& contents);

}  // namespace gls
