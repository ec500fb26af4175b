#include "notation/detection.h"

#include "notation/informal/arrows.h"
#include "notation/informal/choice.h"
#include "notation/informal/half_typed.h"
#include "notation/informal/informal.h"
#include "notation/informal/rivals.h"
#include "notation/informal/sifting.h"
#include "notation/notations.h"
#include "notation/page/markup.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// A few hundred rules: enough to know a file's habits, and little enough to read again on each keystroke.
constexpr std::uint32_t sample_size = 16 * 1024;
/// Documents are looked at whole, and so is compact writing, which is cut by the names of all rules.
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

/// Returns what kind of Markdown it is, if it is any.
Document hide_markup(std::string_view text, const Dialect& dialect, std::vector<PageMark>& hidden) {
  Document markup = dialect.document;
  if (markup == Document::fenced || markup == Document::markdown) markup = hide_markdown(text, hidden);
  if (markup == Document::rfc) hide_page_breaks(text, hidden);
  if (markup == Document::commented) hide_comment_signs(text, hidden);
  if (dialect.latex) hide_latex(text, hidden);
  sort_marks(hidden);
  return markup;
}

class Detector {
 public:
  Detector(std::string_view text, std::string_view file_name, const Options& options, std::uint32_t size)
      : text_(text),
        options_(options),
        size_(size),
        suffix_(suffix_of(file_name)),
        named_(notation_of_file(file_name)) {}

  Detection run() {
    survey_ = survey_text(text_, size_);
    detection_.examined = std::max(survey_.examined, size_);
    sample_ =
        text_.substr(0, detection_.examined < text_.size() ? line_start(text_, detection_.examined - 1) : text_.size());
    if (sample_.empty()) sample_ = text_.substr(0, character_start(text_, detection_.examined - 4));
    dialect_.signs = SignRole::terminals;
    dialect_.padded_names = true;
    dialect_.version = options_.version;
    dialect_.notation = &informal::arrow;
    find_document();
    const Opening opening{std::string_view(view_).substr(0, size_), survey_.opening, suffix_};
    detection_.foreign = find_foreign_notation(opening, survey_.marked, named_);
    if (options_.notation != nullptr && detection_.foreign.is_refused()) detection_.foreign = {};
    if (detection_.foreign.kind == Foreign::Kind::none) detection_.foreign = find_foreign_format(text_);
    const bool has_rules =
        survey_.marked == nullptr || (options_.notation != nullptr && options_.notation->is_informal());
    if (has_rules && !detection_.foreign.is_refused()) find_rules_of_sample();
    describe();
    return std::move(detection_);
  }

 private:
  void show(Document markup) {
    dialect_.document = markup;
    page_ = {};
    dialect_.document = hide_markup(sample_, dialect_, page_.hidden);
    view_ = view_of(sample_, page_.hidden);
    if (!page_.hidden.empty() || survey_.opening.data() != text_.data()) survey_ = survey_text(view_, size32(view_));
  }

  void find_document() {
    const bool is_markdown = looks_like_markdown(survey_.marked != nullptr ? survey_.opening : sample_, suffix_);
    const bool for_tool = (survey_.marked != nullptr && !is_markdown) || (named_ != nullptr && !named_->is_informal());
    const Document markup = for_tool                  ? Document::none
                            : is_markdown             ? Document::markdown
                            : looks_like_rfc(sample_) ? Document::rfc
                                                      : Document::none;
    dialect_.latex = !for_tool && looks_like_latex(sample_, suffix_);
    if (markup != Document::none || suffix_ == "tex") {
      sample_ = text_.substr(0, character_start(text_, whole_file));
      detection_.examined = UINT32_MAX;
    }
    show(markup);
  }

  void find_rules_of_sample() {
    dialect_.semicolon_comments = survey_.semicolon_comments || dialect_.document == Document::rfc;
    ArrowVotes votes = find_arrow(view_, dialect_);
    if (votes.heads == 0 && dialect_.document == Document::none && options_.notation == nullptr) {
      show(Document::commented);
      votes = find_arrow(view_, dialect_);
      const bool found = votes.recurring >= 2 && !votes.arrow.empty();
      if (!found) votes = {};
      if (!found) show(Document::none);
    }
    const Notation* expected = options_.notation != nullptr ? options_.notation : named_;
    dialect_.arrow = votes.heads == 0 && expected != nullptr ? expected->writing.arrow : votes.arrow;
    informal::sift_lines(view_, dialect_, page_);
    if (!page_.hidden.empty()) view_ = view_of(sample_, page_.hidden);
    const auto half_typed = informal::find_half_typed(view_, page_);
    if (half_typed) view_.replace(half_typed->begin, half_typed->size(), half_typed->size(), ' ');
    if (half_typed || !page_.hidden.empty()) survey_ = survey_text(view_, size32(view_));
    find_rules(view_, page_, dialect_, survey_);
  }

  void describe() {
    const Evidence evidence = gather_evidence(survey_);
    const Notation* notation =
        options_.notation != nullptr ? options_.notation : choose_notation(survey_, evidence, named_);
    dialect_ = {.notation = notation,
                .document = dialect_.document,
                .latex = dialect_.latex,
                .sifted = true,
                .version = options_.version,
                .arrow = dialect_.arrow};
    if (notation->is_informal()) {
      informal::describe_dialect(survey_, evidence, options_, dialect_);
      dialect_.known_to_spell_empty = sample_.size() < text_.size() && any_of(survey_.pieces, [](const Piece& piece) {
                                        return is_empty_sign(piece.text);
                                      });
      informal::choose_among_rivals(view_, page_, evidence, options_, dialect_, detection_.doubts);
      if (dialect_.arrow.empty() && !survey_.rules.empty()) {
        const auto is_rule = [](const PageMark& start) { return start.kind == PageMark::Kind::rule; };
        detection_.doubts.push_back(
            {Problem::Kind::assumption,
             std::find_if(page_.starts.begin(), page_.starts.end(), is_rule)->range,
             "This file has no arrow, so the first symbol of a line is read as the name of its rule.",
             {}});
      }
      if (dialect_.document == Document::commented && !page_.starts.empty())
        detection_.doubts.push_back({Problem::Kind::assumption,
                                     page_.hidden[0].range,
                                     "All rules stand in comments, so the comment signs are passed over.",
                                     {}});
      return;
    }
    dialect_.sections = survey_.marked == notation;
    const bool certain = options_.notation != nullptr || dialect_.sections || named_ == notation;
    dialect_.rigour = certain ? Rigour::strict : Rigour::advice;
    describe_fixed_notation({std::string_view(view_).substr(0, size_), survey_.opening, suffix_}, dialect_);
    // An excerpt in a document is not what the tool is given.
    if (dialect_.document != Document::none) dialect_.rigour = Rigour::none;
    dialect_.sifted =
        !dialect_.sections && !dialect_.is_strict() && named_ != notation && notation->recognition.resembles != nullptr;
    dialect_.semicolon_comments = dialect_.sifted && notation->writing.custom(dialect_).comment_open == ";";
  }

  std::string_view text_;
  const Options& options_;
  std::uint32_t size_;
  std::string suffix_;
  const Notation* named_;
  std::string_view sample_;
  /// Of the sample.
  Page page_;
  std::string view_;
  Survey survey_;
  Detection detection_;
  Dialect& dialect_ = detection_.dialect;
};

}  // namespace

Page lay_page(std::string_view text, const Dialect& dialect, std::string& view) {
  Page page;
  hide_markup(text, dialect, page.hidden);
  const std::size_t markup = page.hidden.size();
  if (markup > 0) view = view_of(text, page.hidden);
  if (dialect.sifted) informal::sift_lines(markup > 0 ? view : text, dialect, page);
  if (!page.hidden.empty()) view = view_of(text, page.hidden);
  return page;
}

Detection detect(std::string_view text, std::string_view file_name, const Options& options) {
  Detection detection = Detector(text, file_name, options, sample_size).run();
  if (!detection.dialect.compact || detection.examined > text.size()) return detection;
  return Detector(text, file_name, options, whole_file).run();
}

}  // namespace gls
