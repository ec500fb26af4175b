#include "present/escaping.h"

#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

std::string without_line_breaks(std::string_view text) {
  return replace_all(replace_all(text, "\r", "\\r"), "\n", "\\n");
}

}  // namespace

std::string markdown_code(std::string_view text, bool in_table) {
  // In a table `\|` is a bar, and nothing in a code span can stand for a backslash before one.
  if (in_table && includes(text, "\\|")) return markdown_text(text);
  std::string fence = "`";
  while (includes(text, fence)) fence += '`';
  const std::string_view padding = fence.size() > 1 || text.empty() ? " " : "";
  const std::string inside = without_line_breaks(text);
  return formatted("{0}{1}{2}{1}{0}", fence, padding, in_table ? replace_all(inside, "|", "\\|") : inside);
}

std::string markdown_text(std::string_view text) {
  std::string escaped;
  for (const char c : without_line_breaks(text))
    escaped.append(includes("\\`*_{}[]<>()#+-!|~&$", {&c, 1}) ? "\\" : "").append(1, c);
  return escaped;
}

std::string csv_field(std::string_view text) {
  const bool formula = is_in(narrowed(first_character(trim_left(text)).value), U"=+-@") || text.starts_with('\t') ||
                       text.starts_with('\r');
  return text.empty() ? "" : formatted("\"{}{}\"", formula ? "'" : "", replace_all(text, "\"", "\"\""));
}

std::string latex_text(std::string_view text) {
  constexpr std::u32string_view signs = U"\\~^<>|\"`'εϵλ→…’′-";
  const std::vector<std::string_view> commands = split(
      R"(\textbackslash{} \textasciitilde{} \textasciicircum{} \textless{} \textgreater{} \textbar{} \char34{} \textasciigrave{} \textquotesingle{} )"
      R"($\varepsilon$ $\epsilon$ $\lambda$ $\rightarrow$ \ldots{} \textquotesingle{} \textquotesingle{} -{})");
  std::string escaped;
  for (const char32_t c : characters_of(without_line_breaks(text))) {
    if (const std::size_t index = signs.find(c); index != std::string_view::npos) {
      escaped += commands[index];
    } else {
      escaped.append(is_in(c, U"#$%&_{}") ? "\\" : "").append(c < ' ' ? " " : to_utf8(c));
    }
  }
  return escaped;
}

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char32_t c : characters_of(text)) {
    const bool allowed = c >= ' ' && c != 0xFFFE && c != 0xFFFF;
    escaped += c == '<'   ? "&lt;"
               : c == '>' ? "&gt;"
               : c == '&' ? "&amp;"
               : c == '"' ? "&quot;"
                          : to_utf8(allowed ? c : replacement_character);
  }
  return escaped;
}

}  // namespace gls
