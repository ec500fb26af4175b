#include "notation/informal/sifting.h"

#include <array>

#include "notation/informal/heads.h"
#include "notation/informal/line_context.h"
#include "notation/informal/versions.h"
#include "notation/informal/word_lists.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

bool is_name(const Word& word) { return word.kind == Word::Kind::bare || word.kind == Word::Kind::angled; }
int count_of(char sign, std::string_view text) { return static_cast<int>(std::count(text.begin(), text.end(), sign)); }

class Sifter {
 public:
  Sifter(std::string_view text, const Dialect& dialect, Page& page) : at_(text, dialect), page_(page) {}

  void run() {
    const TextLine* header_end = dialect_.arrow.empty() ? find_header_end() : at_.lines.data();
    for (const TextLine& line : at_.lines) {
      at_.line = &line;
      at_.words = line.range.in(text_);
      if (&line >= header_end) {
        sift();
      } else if (!take_start_symbol()) {
        pass_over();
      }
    }
    sort_marks(page_.hidden);
    const bool compared = keep_one_version(text_, at_.lines, dialect_, page_);
    page_.is_local = dialect_.document == Document::none && !dialect_.latex && page_.doubts.empty() && !compared &&
                     !judge_.has_read_words() && !has_sets_;
  }

 private:
  const TextLine& line() const { return *at_.line; }

  // What becomes of the line.

  void begin(PageMark::Kind kind) {
    page_.starts.push_back({kind, {line().range.begin, line().range.begin + 1}});
    const ByteRange prefix = line().prefix;
    if (!prefix.empty())
      page_.hidden.push_back(
          {is_single_character(prefix.in(text_)) ? PageMark::Kind::markup : PageMark::Kind::note, prefix});
    open_sets_ += count_of('{', prefix.in(text_));
    has_sets_ = has_sets_ || open_sets_ > 0;
    at_.rule = at_.line;
    at_.seen_rule = at_.seen_rule || kind == PageMark::Kind::rule;
    go_on();
  }

  void go_on() {
    at_.last = at_.line;
    const bool closes_set = open_sets_ > 0 && words_.ends_with('}') && count_of('}', words_) > count_of('{', words_) &&
                            line().body().size() > 1;
    if (closes_set) page_.hidden.push_back({PageMark::Kind::markup, {line().range.end - 1, line().range.end}});
    open_sets_ -= closes_set ? 1 : 0;
    if (const auto remark = judge_.find_remark(trimmed(line().body(), text_))) hide(*remark);
  }

  void pass_over() {
    hide({line().prefix.empty() ? line().range.begin : line().prefix.begin, line().range.end});
    if (line().head || open_sets_ > 0 || words_.ends_with('{'))
      open_sets_ = std::max(0, open_sets_ + count_of('{', words_) - count_of('}', words_));
    has_sets_ = has_sets_ || open_sets_ > 0;
    has_header_ = has_header_ || !at_.seen_rule;
  }

  void hide(ByteRange range) {
    for_each_line(range.in(text_), [&](ByteRange part) {
      page_.hidden.push_back({PageMark::Kind::note, trimmed(part.shifted(range.begin), text_)});
    });
  }

  void doubt(std::string message) {
    page_.doubts.push_back({Problem::Kind::assumption, line().range, std::move(message), {}});
  }

  void pass_over_in_doubt() {
    doubt(
        "This line is passed over as a note. If it belongs to a rule, begin it with `|` or with the rule's name; if "
        "not, make it a comment.");
    pass_over();
  }

  // What the line is.

  void sift() {
    const bool holds_sign = at_.rule != nullptr && at_.rule->head && at_.rule->head->sign.begin >= line().range.begin;
    const bool opens_with_bar =
        (words_.starts_with('|') && !is_ruler(words_.substr(1)) && !words_.starts_with("|--")) ||
        words_.starts_with("\\alt") || words_.starts_with("\\mid");
    if (holds_sign || (at_.rule != nullptr && opens_with_bar)) return go_on();
    if (is_equation(words_)) return pass_over();
    if (is_declaration()) return begin(PageMark::Kind::declaration);
    if (line().head && begins_rule(at_))
      return begin(has_half_arrow() ? PageMark::Kind::half_rule : PageMark::Kind::rule);
    if (take_start_symbol()) return;
    const bool short_body = at_.has_no_body_yet() && at_.is_deeper() && words_.size() == 3;  // Such as `...`.
    if (is_ruler(words_) && !short_body) return pass_over();
    const bool for_other_tool = is_in(widen(words_[0]), U"%@") && words_.size() > 1 && !words_.starts_with("%empty");
    if (for_other_tool && !(at_.is_deeper() && at_.follows_directly())) return pass_over();
    if (at_.rule != nullptr && goes_on()) return go_on();
    sift_loose_line();
  }

  /// In a file with no arrow: past the line that lists every rule's name once, if one of the first does.
  const TextLine* find_header_end() {
    constexpr std::ptrdiff_t most_lines = 5;
    const std::vector<TextLine>& lines = at_.lines;
    const TextLine* end = lines.data();
    for (auto list = lines.begin(); list != lines.end() && list - lines.begin() < most_lines; ++list) {
      if (!list->head) continue;
      StringSet names;
      const std::vector<Word> words = words_of(list->range.in(text_));
      for (const Word& word : words) names.emplace(word.text);
      const auto is_unlisted = [&](const TextLine& other) { return other.head && !names.contains(other.head->name); };
      const auto is_same_rule = [&](const TextLine& other) {
        return other.head && other.head->name == list->head->name;
      };
      const auto is_name_like = [&](const Word& word) {
        return is_name(word) && judge_.is_name_like(word.text, word.kind == Word::Kind::angled);
      };
      const bool complete = 20 * std::count_if(list + 1, lines.end(), is_unlisted) < std::ssize(lines);
      if (words.size() >= 3 && words.size() == names.size() && complete && all_of(words, is_name_like) &&
          std::any_of(list + 1, lines.end(), is_same_rule))
        end = &*list + 1;
    }
    return end;
  }

  bool is_declaration() {
    if (is_in(widen(words_[0]), U"<@%")) {
      const std::string_view keyword = words_.substr(0, words_.find_first_of(" \t"));
      in_tokens_ = in_tokens_ || is_one_of(keyword, {"<?TOKENS?>", "@terminals"});
      if (is_one_of(keyword, {"<?TOKENS?>", "<?ENCORE?>", "@terminals", "@pass", "%ignore"})) return true;
      if (words_.starts_with("<?") && !at_.is_deeper()) return true;
    }
    if (!in_tokens_) return false;
    std::vector<Token> tokens;
    Reader reader(text_.substr(line().range.begin), true, dialect_, Section::tokens, tokens);
    return take_token_statement_head(reader);
  }

  /// The `-` of `->`.
  bool has_half_arrow() const {
    const std::string_view sign = line().head->sign.in(text_);
    return sign.size() < dialect_.arrow.size() && dialect_.arrow.starts_with(sign) && !is_plain_arrow(sign) &&
           !at_.is_habit(sign);
  }

  /// `%start S`, `Axioma = S`, `S = E`, or a rule's name alone before the rules or, after a header, below them.
  bool take_start_symbol() {
    constexpr std::size_t most_words = 6;
    const bool in_rule = at_.follows_directly() && (at_.is_deeper() || at_.wants_more() || at_.bodies_hang);
    if (words_.size() > 80 || open_sets_ > 0 || in_rule) return false;
    std::vector<Word> words = words_of(words_);
    if (!words.empty() && is_one_of(words.back().text, {";", "."})) words.pop_back();
    if (words.empty() || words.size() > most_words || !is_name(words.back())) return false;
    const std::string_view name = words.back().text;
    const bool angled = words.back().kind == Word::Kind::angled;
    ByteRange range = ByteRange{0, size32(name)}.shifted(static_cast<std::uint32_t>(name.data() - text_.data()));
    if (angled && (text_[range.begin - 1] != '<' || text_[range.end] != '>')) return false;
    if (angled) range = {range.begin - 1, range.end + 1};

    const std::string_view label = trim(ByteRange{line().range.begin, range.begin}.in(text_));
    const bool signed_label = label.starts_with('%') || label.ends_with('=') || label.ends_with(':');
    const bool named =
        labels_start(label) && (judge_.is_defined(name) || (signed_label && judge_.is_name_like(name, angled)));
    const bool short_label = words.size() == 3 && signed_label && words[0].text.size() <= 2 && words[0].text != "N";
    const bool heading = at_.next() != nullptr && at_.next()->head && at_.next()->head->name == name;
    const bool at_foot = has_header_ && !heading && &at_.lines.back() - at_.line < 3;
    const bool lone = label.empty() && (!at_.seen_rule || at_foot);
    if (!named && !((lone || short_label) && judge_.is_defined(name))) return false;
    page_.hidden.push_back({PageMark::Kind::markup, trimmed({line().range.begin, range.begin}, text_)});
    page_.hidden.push_back({PageMark::Kind::markup, {range.end, line().range.end}});
    page_.starts.push_back(
        {named ? PageMark::Kind::start_symbol : PageMark::Kind::possible_start, {range.begin, range.begin + 1}});
    at_.rule = nullptr;
    return true;
  }

  bool goes_on() {
    const bool direct = at_.follows_directly();
    const bool deeper = at_.is_deeper();
    if (!dialect_.arrow.empty() && words_.starts_with(dialect_.arrow) && (deeper || direct)) return true;
    if (words_ == "\"" && direct && at_.last_sign() == '"') return true;  // A line end in quotes.
    if (direct && at_.rule->body().in(text_).ends_with("one of")) return true;
    if (words_ == "}" && open_sets_ > 0) return false;
    if (is_one_of(words_, {";", "."})) return !at_.is_closed();
    if (at_.is_closed() && (line().after_blank || !deeper || dialect_.signs == SignRole::operators)) return false;
    if (direct && deeper && words_.find_first_of("<\"|") != std::string_view::npos) return true;
    const Looks looks = judge_.looks_of(line().range);
    if (looks.sentence) return false;
    if (!direct) return goes_on_after_gap(looks);
    if (deeper || at_.last_sign() == '|') return true;
    if (at_.bodies_hang && at_.rule->body().empty()) return !words_.ends_with(':') || looks.known > 0;
    const bool open =
        at_.wants_more() || at_.has_no_body_yet() || is_in(at_.last_sign(), U"([{") || is_in(widen(words_[0]), U")]}");
    return open && (looks.is_like_grammar() || looks.known + looks.unknown == 0) && !is_half_head();
  }

  bool goes_on_after_gap(const Looks& looks) {
    const bool after_note = at_.last + 1 != at_.line && dialect_.document != Document::rfc;
    if (after_note || !(at_.is_deeper() || at_.wants_more()) || is_half_head()) return false;
    const bool has_symbols = looks.rules > 0 || looks.has_bar || words_.find_first_of("\"'") != std::string_view::npos;
    return at_.has_no_body_yet() || (looks.is_like_grammar() && (has_symbols || at_.wants_more()));
  }

  /// A name alone, which is how every rule begins.
  bool is_half_head() {
    const std::vector<Word> words = words_of(words_);
    if (words_.starts_with('<') && !includes(words_, ">") && words.size() <= 4) return judge_.is_name_like("a", true);
    if (words.size() != 1 || !is_name(words[0]) || at_.is_deeper()) return false;
    const std::string_view name = words[0].text;
    const bool in_list = at_.line != at_.lines.data() && !line().after_blank && at_.last != at_.line - 1;
    const bool above_rule = at_.next() != nullptr && !at_.next()->after_blank && at_.has_own_arrow(*at_.next());
    const bool heading = above_rule && at_.next()->head->name == name;
    if (in_list || heading || !judge_.is_name_like(name, words[0].kind == Word::Kind::angled)) return false;
    return judge_.begins_missing_name(name) ||
           (at_.follows_directly() && (!above_rule || name.size() <= 2 || judge_.is_defined(name)));
  }

  bool is_in_prose() const {
    return dialect_.document == Document::markdown || dialect_.document == Document::rfc || dialect_.latex;
  }

  /// It neither begins a rule nor plainly goes on with one.
  void sift_loose_line() {
    const bool has_arrow = is_plain_arrow(dialect_.arrow) && includes(words_, dialect_.arrow);
    if (!at_.seen_rule && !has_arrow && !words_.starts_with('|') && !words_.starts_with('<')) return pass_over();
    if (is_half_head()) return begin(PageMark::Kind::slip);
    const Looks looks = judge_.looks_of(line().range);
    if (is_in_prose()) return pass_over();
    if (looks.sentence)
      return at_.follows_directly() && at_.is_deeper() && !at_.is_closed() ? pass_over_in_doubt() : pass_over();
    if (has_arrow && (looks.rules > 0 || looks.is_like_grammar())) return sift_line_with_arrow();
    if (is_rule_without_arrow(looks)) return begin(PageMark::Kind::slip);
    if (!looks.is_like_grammar()) return may_be_rule() ? pass_over_in_doubt() : pass_over();
    if (words_.starts_with('|')) return begin(PageMark::Kind::slip);
    if (looks.rules == 0 && !looks.has_bar) return may_be_rule() ? pass_over_in_doubt() : pass_over();
    if (!at_.seen_rule || open_sets_ > 0) return pass_over();
    sift_line_of_symbols(looks);
  }

  /// It stands right below a rule, and opens with a name that the rules use and that is written like theirs.
  bool may_be_rule() {
    const std::vector<Word> words = words_of(words_);
    const bool next_to_rule = at_.rule != nullptr && at_.last + 1 == at_.line && open_sets_ == 0;
    if (!next_to_rule || words.size() < 2 || !is_name(words[0]) || is_set(line().body().in(text_))) return false;
    // A legend is set apart.
    if (line().after_blank && (line().head || !judge_.is_defined(words[0].text))) return false;
    return judge_.is_name_like(words[0].text, words[0].kind == Word::Kind::angled) &&
           (judge_.is_used(words[0].text) || judge_.is_defined(words[0].text));
  }

  /// `B b`, where `B` has no rule yet.
  bool is_rule_without_arrow(const Looks& looks) {
    return may_be_rule() && !judge_.is_defined(words_of(words_)[0].text) && looks.unknown <= 1 && !at_.is_deeper() &&
           (line().head || is_short_name(words_of(words_)[0].text));
  }

  /// Its head is no name.
  void sift_line_with_arrow() {
    const std::size_t place = words_.find(dialect_.arrow);
    const bool one_head = place == words_.rfind(dialect_.arrow) && words_of(words_.substr(0, place)).size() <= 3;
    if (is_set(line().body().in(text_)) || (line().head && parse_number(line().head->name))) return pass_over();
    one_head&& at_.seen_rule ? begin(PageMark::Kind::slip) : pass_over_in_doubt();
  }

  /// A rule that lost its arrow, a long one that was wrapped, or a sample.
  void sift_line_of_symbols(const Looks& looks) {
    const Word first = words_of(words_)[0];
    const bool missing = is_name(first) && judge_.is_name_like(first.text, first.kind == Word::Kind::angled) &&
                         judge_.is_used(first.text) && !judge_.is_defined(first.text);
    if (missing && (!line().head || looks.has_bar)) return begin(PageMark::Kind::slip);
    if (line().head || !at_.follows_directly() || at_.is_closed())
      return looks.has_bar || may_be_rule() || (at_.follows_directly() && !line().head) ? pass_over_in_doubt()
                                                                                        : pass_over();
    if (!dialect_.quotes_punctuation && !dialect_.angled_names)
      doubt("This line has no arrow, so it is read as going on from the line above. Indent it to say so.");
    go_on();
  }

  LineContext at_;
  Page& page_;
  const std::string_view text_ = at_.text;
  const std::string_view& words_ = at_.words;
  const Dialect& dialect_ = at_.dialect;
  LineJudge& judge_ = at_.judge;
  /// Other text stands above the first rule.
  bool has_header_ = false;
  bool in_tokens_ = false;
  /// The braces of `N = {` that are not closed yet.
  int open_sets_ = 0;
  bool has_sets_ = false;
};

}  // namespace

void sift_lines(std::string_view text, const Dialect& dialect, Page& page) { Sifter(text, dialect, page).run(); }

bool is_plain_line(std::string_view line, std::uint32_t offset, const Dialect& dialect) {
  const auto holds = [&](std::string_view sign) { return includes(line, sign); };
  if (!is_plain_arrow(dialect.arrow) || any_of(std::array{"/*", "*/", "(*", "*)", "--", "one of"}, holds)) return false;
  const std::vector<TextLine> lines = scan_lines(line, dialect);
  if (lines.size() != 1 || !lines[0].prefix.empty()) return false;
  const std::string_view words = lines[0].range.in(line);
  const ByteRange body = trimmed(lines[0].body(), line);
  const bool opens = lines[0].head ? lines[0].head->sign.in(line) == dialect.arrow && offset > lines[0].head->sign.end
                                   : words.starts_with("| ") && offset > body.begin + 1 && !is_ruler(words.substr(1));
  if (!opens || body.empty() || is_in(widen(words.back()), U"|;.([{\"") || is_set(body.in(line)) || is_equation(words))
    return false;
  LineJudge judge(line, lines, dialect.arrow);
  judge.find_remark(body);
  return !judge.has_read_words();
}

}  // namespace gls::informal
