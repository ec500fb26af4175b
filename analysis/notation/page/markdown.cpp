// Markdown: the rules stand in some of its fences, or else in its text, between the marks of lists, quotes and tables.
#include "notation/foreign/line_pattern.h"
#include "notation/informal/arrows.h"
#include "notation/page/markup.h"
#include "notation/syntax/scanner.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A fenced block, or all that stands outside them.
struct Region {
  /// What a fence says it holds. People also name a programming language just for its colours.
  enum class Label : std::uint8_t { grammar, none, other };
  Label label = Label::none;
  std::vector<ByteRange> lines;
  /// Its lines, with their markup blank.
  std::string text;
};

Region::Label label_of(std::string_view info) {
  const std::vector<std::string_view> words = split(info, " \t{}.,");
  const std::string language = words.empty() ? "" : lower_case(words[0]);
  if (language.empty() || is_listed(language, "text txt plain plaintext none math latex tex pre"))
    return Region::Label::none;
  const bool grammar = includes(language, "bnf") || includes(language, "gram") || includes(language, "peg") ||
                       is_listed(language, "antlr antlr4 g4 yacc bison cfg syntax lark pest jison");
  return grammar ? Region::Label::grammar : Region::Label::other;
}

/// Hides the markup of one line of running text.
class LineCleaner {
 public:
  LineCleaner(std::string_view text, ByteRange line, std::vector<PageMark>& hidden)
      : text_(text), line_(line), rest_(trimmed(line, text)), hidden_(hidden) {}

  /// Returns whether all that is left is one code span. `columns` is the number of cells of the table's head, if any.
  bool run(std::size_t& columns) {
    const std::string_view line = rest_.in(text_);
    if (line.starts_with('#') || line.starts_with("<!--") || line.starts_with("![")) {
      hidden_.push_back({PageMark::Kind::note, rest_});
      return false;
    }
    const bool row = line.size() > 2 && line.front() == '|' && line.back() == '|';
    if (!row) columns = 0;
    row ? hide_last_cells(columns) : hide_ends();
    const bool code = !row && (unwrap("``", "``") || unwrap("`", "`") || unwrap("<code>", "</code>"));
    if (!code && !unwrap("**", "**")) unwrap("_", "_");
    if (!code) hide_inside(row);
    return code;
  }

 private:
  void hide_front(std::size_t size) {
    hidden_.push_back({PageMark::Kind::markup, {rest_.begin, rest_.begin + static_cast<std::uint32_t>(size)}});
    rest_ = trimmed({hidden_.back().range.end, rest_.end}, text_);
  }
  void hide_back(std::size_t size) {
    hidden_.push_back({PageMark::Kind::markup, {rest_.end - static_cast<std::uint32_t>(size), rest_.end}});
    rest_ = trimmed({rest_.begin, hidden_.back().range.begin}, text_);
  }

  /// The cells after the one that holds a rule's body.
  void hide_last_cells(std::size_t& columns) {
    const std::string_view line = rest_.in(text_);
    std::vector<std::size_t> borders;
    for (std::size_t i = 0; i < line.size(); i += line[i] == '\\' ? 2 : 1) {
      if (line[i] == '|') borders.push_back(i);
    }
    if (columns == 0) columns = borders.size() - 1;
    const std::size_t arrow = std::min({line.find("->"), line.find("→"), line.find("::=")});
    if (arrow == std::string_view::npos || borders.size() != columns + 1) return;
    const std::size_t body = line.find_first_not_of(" |`", arrow + (line[arrow] == '-' ? 2 : 3));
    const auto end = std::upper_bound(borders.begin(), borders.end(), body);
    if (borders.end() - end < 2) return;
    const ByteRange cells{rest_.begin + size32(line.substr(0, *end)), rest_.end};
    hidden_.push_back({PageMark::Kind::note, cells});
    rest_.end = cells.begin;
  }

  void hide_ends() {
    if (line_.end >= rest_.end + 2 && !rest_.empty())
      hidden_.push_back({PageMark::Kind::markup, {rest_.end, line_.end}});
    for (bool found = true; found;) {
      const std::string_view line = rest_.in(text_);
      const std::size_t digits = std::min(line.find_first_not_of("0123456789"), line.size());
      const std::string_view mark = line.substr(digits, 2);
      found = digits > 0 ? is_one_of(mark, {". ", ") "}) : is_one_of(mark, {"- ", "* ", "+ ", "> "});
      if (found) hide_front(digits + 1);
    }
    for (const std::string_view ending : {"<br>", "<br/>", "<br />", "</br>"}) {
      if (rest_.in(text_).ends_with(ending)) hide_back(ending.size());
    }
    if (rest_.in(text_).ends_with('\\') && !rest_.in(text_).ends_with("\\\\")) hide_back(1);
  }

  bool unwrap(std::string_view opener, std::string_view closer) {
    const std::string_view line = rest_.in(text_);
    if (!line.starts_with(opener) || line.size() <= opener.size() + closer.size() ||
        line.find(closer, opener.size()) != line.size() - closer.size() || !includes(line, " "))
      return false;
    hide_front(opener.size());
    hide_back(closer.size());
    return true;
  }

  void hide_inside(bool row) {
    Scanner scanner(text_.substr(0, rest_.end), true);
    const std::size_t last_closer = rest_.begin + rest_.in(text_).rfind("-->") + 1;
    for (scanner.move_to(rest_.begin); !scanner.at_end();) {
      const std::uint32_t begin = scanner.position();
      const auto take = [&](std::string_view piece) { return scanner.take(piece); };
      const std::initializer_list<std::string_view> spacing{"&nbsp;", "&emsp;", "&ensp;", "<pre>",
                                                            "</pre>", "<p>",    "</p>"};
      const std::initializer_list<std::string_view> breaks{"<br>", "<br/>", "<br />"};
      if (any_of(spacing, take) || (row && scanner.take("|"))) {
        hidden_.push_back({PageMark::Kind::markup, scanner.since(begin)});
      } else if (scanner.at("<!--") && scanner.position() < last_closer && scanner.skip_past("-->")) {
        hidden_.push_back({PageMark::Kind::note, scanner.since(begin)});
      } else if (scanner.take("`") && scanner.skip_past("`")) {
        // A span of several symbols is their frame.
        if (split(scanner.text_since(begin)).size() < 3) continue;
        hidden_.push_back({PageMark::Kind::markup, {begin, begin + 1}});
        hidden_.push_back({PageMark::Kind::markup, {scanner.position() - 1, scanner.position()}});
      } else if (scanner.move_to(begin); any_of(breaks, take)) {
        hidden_.push_back({PageMark::Kind::line_break, scanner.since(begin)});
      } else {
        scanner.advance(scanner.at("\\") ? 2 : 1);
      }
    }
  }

  std::string_view text_;
  ByteRange line_;
  ByteRange rest_;
  std::vector<PageMark>& hidden_;
};

class MarkdownHider {
 public:
  MarkdownHider(std::string_view text, std::vector<PageMark>& hidden) : text_(text), hidden_(hidden) {}

  Document run() {
    for_each_line(text_, [&](ByteRange line) { add_line(line); });
    std::vector<PageMark> all = inline_markup_;
    append(all, hidden_);
    dialect_.latex = looks_like_latex(text_, {});
    if (dialect_.latex) hide_latex(text_, all);
    sort_marks(all);
    const std::string view = view_of(text_, all);
    for (Region& region : regions_) {
      for (const ByteRange line : region.lines) region.text.append(line.in(view)).append("\n");
    }
    const std::vector<bool> kept = choose_regions();
    for (std::size_t i = 0; i < regions_.size(); ++i) {
      for (const ByteRange line : regions_[i].lines) {
        if (!kept[i]) hidden_.push_back({PageMark::Kind::note, trimmed(line, text_)});
      }
    }
    if (kept[0]) append(hidden_, inline_markup_);
    return kept[0] && code_spans_ * 2 < arrow_lines_ ? Document::markdown : Document::fenced;
  }

 private:
  void add_line(ByteRange line) {
    const ByteRange content = trimmed(line, text_);
    const std::string_view words = content.in(text_);
    const std::string_view run =
        words.substr(0, words.starts_with('`') ? words.find_first_not_of('`') : words.find_first_not_of('~'));
    const std::string_view info = words.substr(run.size());
    if (fence_.empty() && run.size() >= 3 && !includes(info, "`")) {
      fence_ = run;
      // The first rule may have slipped onto the fence's line.
      const bool has_rule =
          split(info).size() > 2 && (includes(info, "->") || includes(info, "→") || includes(info, "::="));
      regions_.emplace_back().label = label_of(has_rule ? "" : info);
      if (has_rule) regions_.back().lines.push_back({content.end - size32(info), content.end});
      if (has_rule) return hidden_.push_back({PageMark::Kind::markup, {content.begin, content.end - size32(info)}});
    } else if (!fence_.empty() && run.starts_with(fence_) && info.empty()) {
      fence_ = {};
    } else if (!fence_.empty()) {
      return regions_.back().lines.push_back(line);
    } else {
      regions_[0].lines.push_back(line);
      const bool code = LineCleaner(text_, line, inline_markup_).run(columns_) || line.in(text_).starts_with("    ");
      const bool has_arrow =
          includes(words, "=") || includes(words, ">") || includes(words, "→") || includes(words, ":");
      arrow_lines_ += has_arrow ? 1 : 0;
      code_spans_ += code && has_arrow && !includes(words.substr(1), "**") ? 2 : 0;
      return;
    }
    hidden_.push_back({PageMark::Kind::markup, content});
  }

  /// Fences that say `ebnf` come first; then plain fences or the text, whichever has more rules; then any fences.
  std::vector<bool> choose_regions() {
    const auto is_labelled = [&](Region::Label label) {
      return [=, this](std::size_t i) { return i > 0 && regions_[i].label == label; };
    };
    const auto gather = [&](const auto& wanted) {
      std::string text;
      for (std::size_t i = 0; i < regions_.size(); ++i) text += wanted(i) ? regions_[i].text + "\n" : "";
      return find_arrow(text, dialect_);
    };
    const ArrowVotes named = gather(is_labelled(Region::Label::grammar));
    const ArrowVotes plain = gather(is_labelled(Region::Label::none));
    Dialect marked_up = dialect_;
    marked_up.document = Document::markdown;
    const ArrowVotes running = find_arrow(regions_[0].text, marked_up);
    const ArrowVotes other = gather(is_labelled(Region::Label::other));
    const bool has_named =
        any_of(regions_, [](const Region& region) { return region.label == Region::Label::grammar; });
    const bool in_text = !has_named && running.score > std::max(plain.score, other.is_telling() ? other.score : 0);
    const bool in_other = !has_named && !in_text && other.is_telling() && other.score > plain.score;
    const std::string& arrow = (has_named ? named : in_text ? running : in_other ? other : plain).arrow;

    std::vector<bool> kept{in_text};
    for (std::size_t i = 1; i < regions_.size(); ++i) {
      const Region& region = regions_[i];
      const bool eligible = region.label == Region::Label::none || in_other;
      kept.push_back(region.label == Region::Label::grammar || (eligible && holds_rules(region.text, arrow)));
    }
    return kept;
  }

  std::string_view text_;
  std::vector<PageMark>& hidden_;
  Dialect dialect_;
  std::vector<PageMark> inline_markup_;
  /// The text outside the fences comes first.
  std::vector<Region> regions_{1};
  std::string_view fence_;
  std::size_t columns_ = 0;
  std::size_t arrow_lines_ = 0;
  std::size_t code_spans_ = 0;
};

}  // namespace

bool looks_like_markdown(std::string_view opening, std::string_view suffix) {
  return is_one_of(suffix, {"md", "markdown", "mdx", "rmd"}) || has_line_like(opening, "```*");
}

Document hide_markdown(std::string_view text, std::vector<PageMark>& hidden) {
  return MarkdownHider(text, hidden).run();
}

}  // namespace gls
