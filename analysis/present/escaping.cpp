#include "present/escaping.h"

#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

std::string without_line_breaks(std::string_view text) {
  return printable(replace_all(replace_all(text, "\r", "\\r"), "\n", "\\n"));
}

/// The word of `commands` that is at the place of the character in `signs`.
std::optional<std::string_view> command_for(char32_t c, std::u32string_view signs, std::string_view commands) {
  const std::size_t index = signs.find(c);
  return index == std::string_view::npos ? std::nullopt : std::optional(split(commands)[index]);
}

/// For pdflatex with no package. A character that it has no way to set is given by its code.
std::string latex_character(char32_t c) {
  if (is_in(c, U"#$%&_{}")) return "\\" + to_utf8(c);
  if (const auto command = command_for(
          c, U"\\~^<>|\"`'’‘′″“”…–—-",
          R"(\textbackslash \textasciitilde \textasciicircum \textless \textgreater \textbar \texttt{\char34} \textasciigrave )"
          R"(\textquotesingle \textquotesingle \textquotesingle \textquotesingle \texttt{\char34} \texttt{\char34} )"
          R"(\texttt{\char34} \ldots - - -)"))
    return formatted("{}{{}}", *command);
  if (c < 0x7F) return c < ' ' ? " " : to_utf8(c);
  if (const auto command = command_for(
          c, U"αβγδεϵζηθικλμνοξπρσςτυφϕχψωΓΔΘΛΞΠΣΥΦΨΩΑΒΕΖΗΙΚΜΝΟΡΤΧɛ",
          R"(\alpha \beta \gamma \delta \varepsilon \epsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu o \xi \pi )"
          R"(\rho \sigma \varsigma \tau \upsilon \varphi \phi \chi \psi \omega \Gamma \Delta \Theta \Lambda \Xi \Pi )"
          R"(\Sigma \Upsilon \Phi \Psi \Omega A B E Z H I K M N O P T X \varepsilon)"))
    return formatted("${}$", *command);
  if (const auto command = command_for(
          c, U"→←↔⇒⇔↑∩∪∅∧∨¬∀∃∈≤≥≠≡×÷·•−⊕⊥⊤⊃⟨⟩«»₀₁₂₃₄₅₆₇₈₉",
          R"(\rightarrow \leftarrow \leftrightarrow \Rightarrow \Leftrightarrow \uparrow \cap \cup \emptyset \wedge \vee )"
          R"(\neg \forall \exists \in \leq \geq \neq \equiv \times \div \cdot \bullet - \oplus \bot \top \supset \langle )"
          R"(\rangle \ll \gg _0 _1 _2 _3 _4 _5 _6 _7 _8 _9)"))
    return formatted("${}$", *command);
  const bool accented =
      (c >= U'À' && c <= U'ÿ' && !is_in(c, U"ÐÞðþ")) || is_in(c, U"ĂăĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž");
  return accented ? to_utf8(c) : formatted("[U+{:04X}]", std::uint32_t{c});
}

/// Writes the words of a message with `words`, and what stands between its backticks with `code`.
template <typename Words, typename Code>
std::string written_as(std::string_view message, Words words, Code code) {
  // A backtick of the user's own text has no blank or punctuation after it.
  const auto closes = [&](std::size_t at) {
    return at + 1 == message.size() || includes(" \n.,:;)?", message.substr(at + 1, 1));
  };
  std::string text;
  std::size_t done = 0;
  for (std::size_t open = message.find('`'); open != std::string_view::npos; open = message.find('`', done)) {
    std::size_t close = message.find('`', open + 2);
    while (close != std::string_view::npos && !closes(close)) close = message.find('`', close + 1);
    if (close == std::string_view::npos) break;
    text += words(message.substr(done, open - done)) + code(message.substr(open + 1, close - open - 1));
    done = close + 1;
  }
  return text + words(message.substr(done));
}

}  // namespace

std::string printable(std::string_view text) {
  std::string result;
  std::size_t copied = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const bool high = byte == 0xC2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0;
    if ((byte >= 0x20 && byte != 0x7F && !high) || byte == '\n') continue;
    result.append(text.substr(copied, i - copied)).append(byte == '\t' || byte == '\r' ? " " : "\uFFFD");
    i += high ? 1 : 0;
    copied = i + 1;
  }
  return result += text.substr(copied);
}

std::string without_links(std::string_view message) { return replace_all(message, "](", "]\u200B("); }

std::string sarif_text(std::string_view message) {
  // `{0}` stands for an argument, and `[text](1)` is a link unless its brackets are escaped.
  const bool links = includes(message, "](");
  std::string text;
  for (const char c : message)
    text.append(links && (c == '[' || c == ']') ? "\\" : "").append(c == '{' || c == '}' ? 2 : 1, c);
  return text;
}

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
  return text.empty() ? "" : formatted("\"{}{}\"", formula ? "'" : "", replace_all(printable(text), "\"", "\"\""));
}

std::string latex_text(std::string_view text) {
  std::string escaped;
  for (const char32_t c : characters_of(without_line_breaks(text))) escaped += latex_character(c);
  return escaped;
}

std::string plain_message(std::string_view message) {
  return written_as(
      message, [](std::string_view words) { return std::string(words); },
      [](std::string_view code) { return formatted("“{}”", code); });
}

std::string markdown_message(std::string_view message) {
  return written_as(message, markdown_text, [](std::string_view code) { return markdown_code(code); });
}

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char32_t c : characters_of(text)) {
    const bool allowed = c >= ' ' && (c < 0x7F || c > 0x9F) && c != 0xFFFE && c != 0xFFFF;
    escaped += c == '<'   ? "&lt;"
               : c == '>' ? "&gt;"
               : c == '&' ? "&amp;"
               : c == '"' ? "&quot;"
                          : to_utf8(allowed ? c : replacement_character);
  }
  return escaped;
}

}  // namespace gls
