// How a file was read, for people to check.
#pragma once

#include <string>
#include <vector>

#include "document/analysis.h"

namespace gls {

struct ReadingReport {
  /// Such as "Markdown"; empty for a plain file.
  std::string document;
  /// Those that have a rule of their own, and the other terminals.
  std::vector<std::string> tokens;
  std::vector<std::string> terminals;
  /// The spellings of the empty string that the file has.
  std::vector<std::string> empty;
  /// The answers to the questions that its text raises, as directives.
  std::vector<std::string> options;
  /// Notes, headings and remarks: each within one line, in the order of the text.
  std::vector<ByteRange> passed_over;
};

ReadingReport report_reading(const Analysis& analysis);
std::vector<ByteRange> find_passed_over(const SourceFile& file);

}  // namespace gls
