// Symbols in the markup of Markdown, HTML and LaTeX. The markup is a part of the node, so that a rewrite moves it
// along.
#include <array>

#include "notation/informal/symbols.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

struct Wrapping {
  std::string_view opener;
  std::string_view closer;
  /// What a word in it is, unless the file wraps the names of its rules so.
  enum class Holds : std::uint8_t { name, angled_name, terminal } holds = Holds::name;
};
using Holds = Wrapping::Holds;

constexpr std::array<Wrapping, 15> in_markdown{{
    {"&lt;", "&gt;", Holds::angled_name},
    {"&lt;", ">", Holds::angled_name},
    {"\\<", "\\>", Holds::angled_name},
    {"\\<", ">", Holds::angled_name},
    {"``", "``", Holds::terminal},
    {"`", "`", Holds::terminal},
    {"<code>", "</code>", Holds::terminal},
    {"<b>", "</b>", Holds::terminal},
    {"<i>", "</i>"},
    {"***", "***", Holds::terminal},
    {"**", "**", Holds::terminal},
    {"__", "__", Holds::terminal},
    {"*", "*"},
    {"_", "_"},
    {"[", "]("},
}};

constexpr std::array<std::pair<std::string_view, std::string_view>, 9> entities{{
    {"&lt;", "<"},
    {"&gt;", ">"},
    {"&quot;", "\""},
    {"&ast;", "*"},
    {"&epsilon;", "ε"},
    {"&lambda;", "λ"},
    {"&#124;", "|"},
    {"&vert;", "|"},
    {"&amp;", "&"},
}};

std::string without_escapes(std::string_view text) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i)
    result += text[i] == '\\' && i + 1 < text.size() && !is_letter(widen(text[i + 1])) ? text[++i] : text[i];
  for (const auto& [entity, character] : entities) result = replace_all(result, entity, character);
  return result;
}

Node make_symbol(Reader& reader, std::uint32_t begin, ByteRange inside, Holds holds) {
  inside = trimmed(inside, reader.text_since(0));
  if (const std::string_view text = reader.text(inside); text.starts_with("\\textcolor{") && includes(text, "}{"))
    inside = {inside.begin + size32(text.substr(0, text.find("}{") + 2)), inside.end - 1};
  for (const Wrapping& inner : {Wrapping{"*", "*"}, Wrapping{"<i>", "</i>"}, Wrapping{"\\text{", "}"}}) {
    const std::string_view text = reader.text(inside);
    if (reader.text({begin, begin + 1}) == "`" || text.size() <= inner.opener.size() + inner.closer.size() ||
        !text.starts_with(inner.opener) || !text.ends_with(inner.closer) ||
        (inner.opener == "*" && !is_letter(widen(text[1]))))
      continue;
    inside = {inside.begin + size32(inner.opener), inside.end - size32(inner.closer)};
    holds = Holds::name;
  }
  const std::string_view opener = reader.text({begin, inside.begin});
  std::string value = opener.starts_with('`') ? std::string(reader.text(inside)) : without_escapes(reader.text(inside));
  const bool enclosed =
      value.size() > 2 &&
      ((value.front() == '<' && value.back() == '>' && is_letter(widen(value[1]))) ||
       (value.front() == '[' && value.back() == ']' && opener.starts_with('\\') && is_letter(widen(value[1]))) ||
       (is_in(widen(value.front()), U"\"'") && value.back() == value.front()));
  const bool quoted = enclosed && is_in(widen(value.front()), U"\"'");
  if (enclosed && !quoted) holds = Holds::angled_name;
  if (enclosed && value.size() == inside.size()) inside = {inside.begin + 1, inside.end - 1};
  if (enclosed) value = value.substr(1, value.size() - 2);
  const bool named = !quoted && is_word_character(first_character(value).value) &&
                     (holds != Holds::terminal || opener == reader.dialect.name_markup);
  Node node = reader.leaf(is_empty_sign(value) || value.empty() ? NodeKind::empty
                          : named                               ? NodeKind::name
                                                                : NodeKind::literal,
                          begin);
  node.marked_up = true;
  node.angled = holds == Holds::angled_name;
  node.mark = node.value = inside;
  reader.set_value(node, value);
  return node;
}

std::optional<Node> take_wrapped(Reader& reader, const Wrapping& wrapping) {
  const std::uint32_t begin = reader.position();
  const bool emphasis = is_in(widen(wrapping.opener[0]), U"*_");
  if ((emphasis && is_word_character(reader.previous())) || !reader.take(wrapping.opener)) return std::nullopt;
  const std::uint32_t content = reader.position();
  const bool opens = wrapping.opener.size() == 1 && wrapping.holds == Holds::name
                         ? is_letter(reader.peek()) || reader.at("<")
                     : wrapping.holds == Holds::angled_name ? is_letter(reader.peek())
                                                            : !emphasis || !is_space(reader.peek());
  reader.advance(reader.at("\\") && emphasis ? 2 : 1);
  bool closed = opens && reader.skip_past_on_line(wrapping.closer);
  while (closed && wrapping.closer == "_" && is_word_character(reader.peek())) closed = reader.skip_past_on_line("_");
  const ByteRange inside{content, reader.position() - size32(wrapping.closer)};
  const bool link = wrapping.opener == "[";
  if (closed && link) closed = !includes(reader.text(inside), "]") && reader.at("#") && reader.skip_past_on_line(")");
  if (closed && !(emphasis && is_space(widen(reader.text(inside).back()))))
    return make_symbol(reader, begin, inside, wrapping.holds);
  reader.move_to(begin);
  return std::nullopt;
}

Node make_sign(Reader& reader, std::uint32_t begin, std::string_view sign) {
  Node node = reader.leaf(is_empty_sign(sign) ? NodeKind::empty : NodeKind::literal, begin);
  node.marked_up = true;
  reader.set_value(node, sign);
  return node;
}

std::optional<Node> take_markdown(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_in(reader.byte(), U"&\\`<*_[")) return std::nullopt;
  for (const Wrapping& wrapping : in_markdown) {
    if (auto node = take_wrapped(reader, wrapping)) return node;
  }
  for (const auto& [entity, character] : entities) {
    if (reader.take(entity)) return make_sign(reader, begin, character);
  }
  return std::nullopt;
}

/// Past a `{`: what stands before its `}`, which is passed too.
std::optional<ByteRange> take_argument(Reader& reader) {
  constexpr std::uint32_t longest = 200;
  const std::uint32_t begin = reader.position();
  for (int depth = 0; !reader.at_line_end() && reader.position() < begin + longest && (depth > 0 || !reader.at("}"));) {
    depth += int{reader.at("{")} - int{reader.at("}")};
    const bool doubled = reader.at("\\\\\\");  // Markdown takes a backslash for itself.
    reader.advance(doubled ? 4 : reader.at("\\") && !is_line_end(reader.byte(1)) ? 2 : 1);
  }
  const ByteRange inside = reader.since(begin);
  return inside.size() < longest && reader.take("}") ? std::optional(inside) : std::nullopt;
}

/// `{\color{blue} if}` and `{\bf if}`.
std::optional<Node> take_styled_group(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool styled =
      reader.take("{\\color{") ? take_argument(reader).has_value() : reader.take("{\\bf ") || reader.take("{\\tt ");
  if (const auto inside = styled ? take_argument(reader) : std::nullopt)
    return make_symbol(reader, begin, *inside, Holds::terminal);
  reader.move_to(begin);
  return std::nullopt;
}

std::optional<Node> take_command(Reader& reader) {
  const std::uint32_t begin = reader.position();
  reader.advance();
  const std::string_view name = reader.text(reader.take_while(is_ascii_letter));
  if ((name == "L" && !is_in(reader.byte(), U":\\")) || is_listed(name, "eps epsilon varepsilon lambda Lambda"))
    return reader.leaf(NodeKind::empty, begin);
  const bool escapes = reader.dialect.latex || reader.dialect.document == Document::markdown;
  if (escapes && name.empty() && is_in(reader.byte(), U"{}[]()<>$&#%_*+-.!")) {
    reader.advance();
    return make_sign(reader, begin, reader.text({begin + 1, begin + 2}));
  }
  if (reader.dialect.latex && !name.empty()) {
    const std::uint32_t content = reader.position();
    if (name == "langle" && reader.skip_past_on_line("\\rangle")) {
      ByteRange inside =
          trimmed({content, reader.position() - size32(std::string_view("\\rangle"))}, reader.text_since(0));
      const std::string_view text = reader.text(inside);
      if (text.ends_with('}') && includes(text, "{"))
        inside = {inside.begin + size32(text.substr(0, text.find('{'))) + 1, inside.end - 1};
      return make_symbol(reader, begin, inside, Holds::angled_name);
    }
    if (!reader.take("{")) return reader.leaf(NodeKind::literal, begin);  // Such as `\times`.
    auto inside = take_argument(reader);
    if (inside && name == "textcolor" && reader.take("{")) inside = take_argument(reader);
    const bool terminal = name.ends_with("tt") || name.ends_with("bf") || name == "underline" || name == "lit";
    if (inside) return make_symbol(reader, begin, *inside, terminal ? Holds::terminal : Holds::name);
  }
  reader.move_to(begin);
  return std::nullopt;
}

}  // namespace

std::optional<Node> take_marked_symbol(Reader& reader) {
  if (auto node = reader.dialect.document == Document::markdown ? take_markdown(reader) : std::nullopt) return node;
  if (const std::uint32_t begin = reader.position(); reader.dialect.latex && reader.at("[\\text")) {  // `[\text{expr}]`
    reader.advance();
    auto name = take_command(reader);
    if (name && name->kind == NodeKind::name && reader.take("]")) {
      name->range = reader.since(begin);
      return name;
    }
    reader.move_to(begin);
  }
  if (reader.dialect.latex && reader.at("{\\")) return take_styled_group(reader);
  return reader.byte() == '\\' ? take_command(reader) : std::nullopt;
}

}  // namespace gls::informal
