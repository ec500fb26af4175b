#include "notation/detection.h"

#include "notation/informal/choice.h"
#include "notation/notations.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A few hundred rules: enough to know a file's habits, and little enough to read again on each keystroke.
constexpr std::uint32_t sample_size = 16 * 1024;
/// Compact writing is cut by the names of all rules, so such a file is surveyed whole.
constexpr std::uint32_t whole_file = 1024 * 1024;

/// The notation of a tool that rules with no mark are written in, if any.
const Notation* find_resemblance(const Survey& survey, const Evidence& evidence, const Notation* named) {
  if (evidence.is_most(evidence.angled_rules)) return nullptr;
  if (named != nullptr && !named->is_informal() && named->writing.arrow == survey.arrow) return named;
  for (const Notation* notation : notations()) {
    const auto resembles = notation->recognition.resembles;
    if (resembles != nullptr && notation->writing.arrow == survey.arrow && resembles(survey, evidence, named))
      return notation;
  }
  return nullptr;
}

const Notation* choose_notation(const Survey& survey, const Evidence& evidence, const Notation* named) {
  if (survey.marked != nullptr) return survey.marked;
  if (survey.rules.empty() && named != nullptr) return named;
  const Notation* tool = survey.rules.empty() ? nullptr : find_resemblance(survey, evidence, named);
  return tool != nullptr ? tool : informal::choose_notation(survey, evidence, named);
}

void describe_fixed_notation(const Opening& opening, Dialect& dialect) {
  const Writing& writing = dialect.notation->writing;
  dialect.arrow = writing.arrow;
  dialect.terminator = writing.terminator;
  dialect.quotes_punctuation = true;
  dialect.parentheses = writing.parentheses;
  dialect.brackets = writing.brackets;
  dialect.braces = writing.braces;
  if (const auto refine = dialect.notation->recognition.refine) refine(opening, dialect);
}

Detection detect_in(std::string_view text, const Survey& survey, std::string_view file_name, const Options& options) {
  const Evidence evidence = gather_evidence(survey);
  Detection detection;
  Dialect& dialect = detection.dialect;
  const Notation* named = notation_of_file(file_name);
  dialect.notation = options.notation != nullptr ? options.notation : choose_notation(survey, evidence, named);
  dialect.sections = survey.marked == dialect.notation;
  dialect.leading_bar_is_empty = options.leading_bar_is_empty;
  if (dialect.notation->is_informal()) {
    informal::describe_dialect(survey, evidence, options, dialect, detection.doubts);
  } else {
    const bool certain = options.notation != nullptr || dialect.sections || named == dialect.notation;
    dialect.rigour = certain ? Rigour::strict : Rigour::advice;
    describe_fixed_notation({text.substr(0, sample_size), survey.opening, suffix_of(file_name)}, dialect);
  }
  return detection;
}

}  // namespace

Detection detect(std::string_view text, std::string_view file_name, const Options& options) {
  Survey survey = survey_text(text, sample_size);
  Detection detection = detect_in(text, survey, file_name, options);
  if (detection.dialect.compact && survey.examined <= text.size()) {
    survey = survey_text(text, whole_file);
    detection = detect_in(text, survey, file_name, options);
  }
  const std::string suffix = suffix_of(file_name);
  const Opening opening{text.substr(0, sample_size), survey.opening, suffix};
  detection.foreign = find_foreign_notation(opening, survey.marked, notation_of_file(file_name));
  if (options.notation != nullptr && detection.foreign.is_refused()) detection.foreign = {};
  if (detection.foreign.kind == Foreign::Kind::none) detection.foreign = find_foreign_format(text);
  detection.examined = std::max(survey.examined, sample_size);
  return detection;
}

}  // namespace gls
