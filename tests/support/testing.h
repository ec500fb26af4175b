#pragma once

#include <filesystem>
#include <functional>

#include "document/analyzer.h"
#include "reference/tape.h"
#include "support/catch.h"
#include "text/strings.h"

namespace gls::test {

using Strings = std::vector<std::string>;

/// Text with `«` and `»` around ranges; `«»` is a cursor.
struct Marked {
  explicit Marked(std::string_view marked);
  std::string text;
  std::vector<ByteRange> ranges;
};

SharedAnalysis read(std::string text, std::string name = "test");
/// The productions as they were understood, such as "S: a [T] | ε; T: (x | y)*". Rules that are used stand in `[]`.
std::string rules_of(const Analysis& analysis);
/// Each finding as "code:text under it".
Strings marks_of(const Analysis& analysis, const std::vector<const Finding*>& findings);
inline Strings marks_of(const Analysis& analysis) { return marks_of(analysis, analysis.findings()); }
/// Checks that the errors and warnings are those at the marked ranges. `kinds` has one word for each: its code, with
/// `?` after it if it is only a warning.
void check_faults(const std::string& name, std::string_view marked, std::string_view kinds = "");
/// The text after the action whose title begins so, at the marked range or the whole text; or "refused: " and why.
std::string after(std::string_view title, const std::string& marked, const std::string& name = "test");
/// Sorted, with "$" for the end of input.
Strings names_of(const Grammar& grammar, const TokenSet& tokens);

std::filesystem::path source_path(std::string_view relative);
std::string read_file(const std::filesystem::path& path);

class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();
  /// Returns the file's path.
  std::string write(const std::string& name, std::string_view bytes) const;
  std::filesystem::path path;
};

/// Runs a property on `runs` tapes from RapidCheck, which shrinks one that fails. The seed is fixed; GLS_SEED and
/// GLS_RUNS change it and the number of runs. The property fails by throwing, as `expect` does.
void check_property(int runs, const std::function<void(reference::Tape&)>& property);

}  // namespace gls::test
