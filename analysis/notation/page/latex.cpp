// The layout of LaTeX. Commands that stand for a symbol, an arrow or a bar are left to the reader.
//
//     \begin{align*}  S &\to a\,S \mid \epsilon \\  \end{align*}
//     ^^^^^^^^^^^^^^    ^     ^^                ^^  ^^^^^^^^^^^^
#include <utility>

#include "notation/page/markup.h"
#include "notation/syntax/scanner.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

class LatexHider {
 public:
  LatexHider(std::string_view text, std::vector<PageMark>& hidden)
      : text_(text), scanner_(text, true), hidden_(hidden), text_frames_(has_bar_in_text(text)) {}

  void run() {
    for_each_line(text_, [&](ByteRange line) {
      const std::string_view words = trim(line.in(text_));
      const auto dollars = std::count(words.begin(), words.end(), '$') - count_escaped_dollars(words);
      has_math_ = dollars % 2 == 0;
      const ByteRange remark = verbatim_ ? ByteRange{line.end, line.end} : find_remark(line);
      for (scanner_.move_to(line.begin); scanner_.position() < line.end;) {
        if (scanner_.position() != remark.begin) {
          take_piece();
          continue;
        }
        scanner_.move_to(remark.end);
        hide(remark.begin, PageMark::Kind::note);
      }
    });
  }

 private:
  /// As in `\text{id TAIL | }`.
  static bool has_bar_in_text(std::string_view text) {
    constexpr std::string_view opener = "\\text{";
    for (std::size_t at = text.find(opener); at != std::string_view::npos; at = text.find(opener, at + 1)) {
      const std::string_view rest = text.substr(at + opener.size(), 200);
      const std::string_view inside = trim(rest.substr(0, rest.find_first_of("}\n")));
      if (includes(inside, " ") && includes(inside, "|") && !includes(inside, "'")) return true;
    }
    return false;
  }

  static std::ptrdiff_t count_escaped_dollars(std::string_view line) {
    return static_cast<std::ptrdiff_t>(line.size() - replace_all(line, "\\$", "$").size());
  }

  /// The text after `$A \to b$`, or the cell after `A &\to b`. It is empty and at the line's end if there is none.
  ByteRange find_remark(ByteRange line) const {
    const std::string_view words = line.in(text_);
    const std::size_t arrow =
        std::min({words.find("\\to"), words.find("\\rightarrow"), words.find("::="), words.find("\\mid")});
    const std::size_t body = words.find_first_of(" &$\\", std::min(arrow, words.size() - 1) + 1);
    const std::size_t first = words.find_first_not_of(" &", body);
    const auto from = [&](std::size_t begin, std::size_t end) {
      return trimmed({line.begin + size32(words.substr(0, begin)), line.begin + size32(words.substr(0, end))}, text_);
    };
    if (arrow == std::string_view::npos || first == std::string_view::npos || words[first] == '$')
      return {line.end, line.end};
    if (const std::size_t close = words.rfind('$'); has_math_ && close != std::string_view::npos && close > first &&
                                                    words.find('$') < arrow &&
                                                    words.find_first_of("|\\<", close) == std::string_view::npos) {
      const ByteRange rest = from(close + 1, words.size());
      if (!rest.empty()) return rest;
    }
    const std::size_t cell = words.find('&', first);
    const std::size_t text = words.find_first_not_of(" &", cell);
    const std::size_t end = words.find('}', text);
    const bool annotated = end != std::string_view::npos && words[cell - 1] != '\\' &&
                           words.substr(text).starts_with("\\text{") &&
                           !includes(words.substr(first, cell - first), "\\\\") &&
                           !trim(words.substr(first, cell - first)).ends_with("\\mid");
    return annotated ? from(text, end + 1) : ByteRange{line.end, line.end};
  }

  void hide(std::uint32_t begin, PageMark::Kind kind = PageMark::Kind::markup) {
    hidden_.push_back({kind, scanner_.since(begin)});
  }

  void skip_arguments() {
    while ((scanner_.at("{") && scanner_.skip_past_on_line("}")) ||
           (scanner_.at("[") && scanner_.skip_past_on_line("]"))) {
    }
  }

  void take_piece() {
    const std::uint32_t begin = scanner_.position();
    if (scanner_.take("\\")) return take_command(begin);
    const char32_t sign = scanner_.byte();
    const bool opens_comment = sign == '%' && (depth_ > 0 || scanner_.indentation() >= 0);
    scanner_.advance();
    if (verbatim_) return;
    if (sign == '$' && has_math_) scanner_.take("$");
    if (sign == '}' && std::exchange(in_frame_, false)) return hide(begin);
    if (opens_comment) {
      scanner_.take_rest_of_line();
      hide(begin, PageMark::Kind::note);
    } else if ((sign == '$' && has_math_) || (is_in(sign, U"&~") && depth_ > 0 && !in_frame_) ||
               (sign == '&' && scanner_.at("\\"))) {
      hide(begin);
    }
  }

  void take_command(std::uint32_t begin) {
    const std::string_view name = scanner_.text(scanner_.take_while(is_ascii_letter));
    if (name == "begin" || name == "end") {
      skip_arguments();
      const std::string_view whole = scanner_.text_since(begin);
      const bool code = includes(whole, "erbatim") || includes(whole, "lstlisting") || includes(whole, "minted");
      if (code) verbatim_ = name == "begin";
      if (!code && !includes(whole, "code")) depth_ = std::max(0, depth_ + (name == "begin" ? 1 : -1));
      return hide(begin);
    }
    if (verbatim_) return;
    if (text_frames_ && name == "text" && scanner_.take("{")) {
      in_frame_ = true;
      return hide(begin);
    }
    if (is_listed(name, "label tag hspace vspace phantom")) skip_arguments();
    if (is_listed(name,
                  "label tag hspace vspace phantom quad qquad space item nonumber notag noindent hline left right "
                  "displaystyle"))
      return hide(begin);
    if (name == "newline" || name == "par") return hide(begin, PageMark::Kind::line_break);
    if (!name.empty() || scanner_.at_line_end()) return;
    const char32_t sign = scanner_.byte();
    scanner_.advance();
    if (sign == '\\') {
      if (scanner_.at("[") && is_digit(scanner_.byte(1))) skip_arguments();
      const std::uint32_t end = scanner_.position();
      const bool last = trim(ByteRange{end, line_end(text_, end)}.in(text_)).empty();
      hide(begin, last ? PageMark::Kind::markup : PageMark::Kind::line_break);
    } else if (is_in(sign, U",;:! []()")) {
      hide(begin);
    }
  }

  std::string_view text_;
  Scanner scanner_;
  std::vector<PageMark>& hidden_;
  /// `\text{ }` stands around several symbols, and not around one.
  bool text_frames_;
  bool in_frame_ = false;
  /// Of the environments that are open.
  int depth_ = 0;
  bool verbatim_ = false;
  /// The line's dollars pair up, so none is the end of input.
  bool has_math_ = false;
};

}  // namespace

bool looks_like_latex(std::string_view opening, std::string_view suffix) {
  const auto is_used = [&](std::string_view command) {
    for (std::size_t at = opening.find(command); at != std::string_view::npos; at = opening.find(command, at + 1)) {
      const std::string_view line = trim_left(opening.substr(line_start(opening, size32(opening.substr(0, at)))));
      if (!line.starts_with("//") && !line.starts_with('#')) return true;
      at = line_end(opening, size32(opening.substr(0, at)));
    }
    return false;
  };
  return suffix == "tex" ||
         any_of(std::initializer_list<std::string_view>{"\\to ", "\\to\\", "\\to$", "\\to&", "\\rightarrow",
                                                        "\\longrightarrow", "\\Rightarrow", "\\begin{", "\\mid "},
                is_used);
}

void hide_latex(std::string_view text, std::vector<PageMark>& hidden) { LatexHider(text, hidden).run(); }

}  // namespace gls
