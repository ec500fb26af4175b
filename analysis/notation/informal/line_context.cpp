#include "notation/informal/line_context.h"

#include "notation/informal/heads.h"
#include "notation/informal/word_lists.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

class HeadJudge {
 public:
  explicit HeadJudge(LineContext& context)
      : at_(context),
        judge_(context.judge),
        head_(*context.line->head),
        sign_(head_.sign.in(context.text)),
        body_(trim(context.line->body().in(context.text))) {}

  bool run() {
    if (at_.dialect.arrow.empty()) return is_head_without_arrow();
    if (parse_number(head_.name) && !head_.angled && !is_name_like()) return false;  // It numbers a remark.
    const bool next_line = head_.sign.begin > at_.line->range.end;
    const bool second_arrow =
        (next_line || (is_plain_arrow(sign_) && sign_ != ":=" && !includes(body_, sign_))) && at_.is_habit(sign_);
    if (is_derivation() || is_in_sentence()) return false;
    const bool own = sign_ == at_.dialect.arrow || second_arrow;
    // The sign on the next line may be the bar of the rule above.
    if (next_line && (!own || is_inside_rule())) return false;
    if (!head_.angled && includes(head_.name, " ") && !(own && is_name_of_words())) return false;
    // As in `default : statement` and `postfix -> name`, where indentation was lost.
    if (at_.rules_stand_apart && at_.follows_directly() && at_.rule->body().empty() && head_.set_off && !body_.empty())
      return false;
    if (may_be_terminal(own) && begins_way(own)) return false;
    if (!own) return has_other_arrow();
    return is_plain_arrow(sign_) ? !is_listed_set() : !is_labelled_note();
  }

 private:
  bool is_inside_rule() const { return at_.is_deeper() && !at_.is_closed() && !at_.line->after_blank; }
  bool is_name_like() { return judge_.is_name_like(head_.name, head_.angled); }
  Looks looks_of_body() { return judge_.looks_of(at_.line->body()); }

  /// `S => a A`, below rules with another arrow.
  bool is_derivation() {
    return sign_ != at_.dialect.arrow && is_one_of(sign_, {"=>", "⇒", "==>", "\\Rightarrow"}) &&
           !at_.follows_directly() && judge_.is_defined(head_.name);
  }

  /// `The function $f : A \to B$ is total.`
  bool is_in_sentence() const { return at_.dialect.latex && split(at_.line->prefix.in(at_.text)).size() > 3; }

  /// As in `id := value` and `case : part`.
  bool may_be_terminal(bool own) { return !is_plain_arrow(sign_) || (sign_ == ":=" && !(own && is_name_like())); }

  /// Whether an alternative of the rule above is due here.
  bool begins_way(bool own) const {
    const bool due = at_.rule != nullptr && (at_.last_sign() == '|' || (at_.has_no_body_yet() && !body_.empty()));
    return own ? is_inside_rule() && due
               : is_inside_rule() || (at_.follows_directly() && due && (at_.bodies_hang || at_.last_sign() == '|'));
  }

  bool is_head_without_arrow() {
    if (at_.line->indentation > at_.margin || !is_name_like() || judge_.looks_of(at_.line->range).sentence)
      return false;
    if (judge_.is_used(head_.name) || is_short_name(head_.name)) return true;
    return !at_.seen_rule && (body_.empty() || looks_of_body().rules > 0);
  }

  /// `list of things -> …`, but not `a B -> c` or `An example -> …`.
  bool is_name_of_words() {
    const std::string& own = at_.dialect.arrow;
    const std::vector<std::string_view> words = split(head_.name);
    if (at_.has_terminators && (own == "=" || words[0] == "fragment")) return true;
    if (all_of(words, [](std::string_view word) { return word.size() == 1 || is_short_name(word); })) return false;
    if (own != ":" && judge_.is_used(head_.name)) return true;
    const bool in_prose =
        at_.dialect.latex || at_.dialect.document == Document::markdown || any_of(words, is_small_word);
    return is_plain_arrow(own) && !in_prose && words.size() <= 3 && looks_of_body().rules > 0;
  }

  /// `E -> { (, id }`, under a heading such as FIRST.
  bool is_listed_set() const {
    const bool under_heading = at_.last != nullptr && at_.last + 1 != at_.line;
    return under_heading && is_short_name(head_.name) && includes(body_, ",") && is_set(body_) &&
           !at_.dialect.quotes_punctuation;
  }

  /// `Rules:`, with nothing under it that could be a body.
  bool is_heading() const {
    const TextLine* next = at_.next();
    if (next == nullptr || head_.sign.end > at_.line->range.end) return false;
    return at_.has_own_arrow(*next) || next->after_blank || is_ruler(next->range.in(at_.text));
  }

  /// Under `=` and `:`, which also make `Author: N. N.` and `T = { a, b }`.
  bool is_labelled_note() {
    if (head_.angled) return false;
    const bool loop = is_set(body_) && !includes(body_, ",") && (body_.ends_with(" .") || judge_.is_used(head_.name));
    if (is_set(body_) && !at_.has_terminators && !loop && (head_.name.size() <= 2 || labels_note(head_.name)))
      return true;
    if (body_.find_first_of("|\"") != std::string_view::npos || is_short_name(head_.name) || judge_.is_used(head_.name))
      return false;
    if (body_.empty()) return is_heading();
    const Looks looks = looks_of_body();
    if (looks.sentence || body_.starts_with("//") || (looks.rules == 0 && !is_name_like())) return true;
    const bool label = labels_note(head_.name) && !is_one_of(lower_case(head_.name), {"program", "grammar"});
    return label && (looks.rules == 0 || includes(body_, ",")) && !includes(body_, "'");
  }

  /// `S => aS => ab`, `N = { S }`, `Legs:`, and `op >|<` where the arrow was forgotten.
  bool is_no_rule(bool half) const {
    const bool derivation = includes(body_, sign_) && is_one_of(sign_, {"=>", "⇒", "==>"});
    const bool heading = body_.empty() && !half && !is_plain_arrow(sign_);
    return derivation || heading || is_set(body_) || (sign_ == ">" && body_.starts_with('|'));
  }

  /// A rule with another sign than the file's, such as `ID = [a-z]+` or `<a> := b` among `::=`.
  bool has_other_arrow() {
    const bool half = at_.dialect.arrow.starts_with(sign_) && (head_.set_off || head_.angled || sign_ != ":");
    if (is_no_rule(half)) return false;
    const bool pattern = body_.starts_with('/') && !body_.starts_with("//") && includes(body_.substr(1), "/");
    if (pattern && is_one_of(sign_, {"=", ":"})) return true;
    if (!half && !is_plain_arrow(sign_) &&
        !is_one_of(sign_, {"=", ":", ">", "- >", ":: =", "::-", ":-", "=:", ":>", "::"}))
      return false;
    const Looks looks = looks_of_body();
    if (looks.sentence) return false;
    if (is_plain_arrow(sign_))
      return judge_.is_used(head_.name) || (is_name_like() && (looks.rules > 0 || looks.has_bar));
    const bool in_header = !at_.seen_rule && head_.name.size() <= 2 && !half && !looks.has_bar;  // `S = E`
    if (in_header) return false;
    if (head_.angled || (half && is_name_like() && (head_.set_off || head_.name.size() == 1)))
      return at_.seen_rule || looks.unknown <= 1;
    if (judge_.is_defined(head_.name)) return sign_ != ":" && at_.follows_directly() && looks.rules > 0;
    // A token that is only described so stays a terminal.
    const bool is_list = (includes(body_, "[") && includes(body_, "-")) || (looks.has_bar && !includes(body_, "("));
    return judge_.is_used(head_.name) && (is_list || (is_name_like() && looks.rules > 0 && at_.seen_rule));
  }

  const LineContext& at_;
  LineJudge& judge_;
  const LineHead& head_;
  std::string_view sign_;
  std::string_view body_;
};

}  // namespace

LineContext::LineContext(std::string_view whole_text, const Dialect& file_dialect)
    : text(whole_text), dialect(file_dialect), lines(scan_lines(text, dialect)), judge(text, lines, dialect.arrow) {
  std::size_t heads = 0;
  std::size_t terminated = 0;
  std::size_t hanging = 0;
  std::size_t apart = 0;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    margin = std::min(margin, lines[i].indentation);
    if (lines[i].head) ++heads_by_sign[lines[i].head->sign.in(text)];
    if (!has_own_arrow(lines[i])) continue;
    ++heads;
    hanging += lines[i].body().empty() ? 1 : 0;
    apart += lines[i].body().empty() && (i == 0 || lines[i].after_blank) ? 1 : 0;
    terminated += i > 0 && is_in(widen(text[lines[i - 1].range.end - 1]), U";.") ? 1 : 0;
  }
  has_terminators = terminated > 0 && 3 * terminated >= 2 * (heads - 1);
  bodies_hang = 2 * hanging > heads;
  rules_stand_apart = bodies_hang && hanging >= 3 && 10 * apart >= 9 * hanging;
}

bool begins_rule(LineContext& context) { return HeadJudge(context).run(); }

}  // namespace gls::informal
