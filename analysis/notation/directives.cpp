#include "notation/directives.h"

#include "support/containers.h"
#include "text/line_index.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

std::uint32_t offset_in(std::string_view text, std::string_view part) {
  return static_cast<std::uint32_t>(part.data() - text.data());
}

ByteRange range_in(std::string_view text, std::string_view part) {
  return ByteRange{0, size32(part)}.shifted(offset_in(text, part));
}

/// The next word of `rest`. Blanks inside `<>` do not end it.
std::string_view take_word(std::string_view& rest) {
  rest = trim_left(rest);
  std::size_t end = 0;
  for (bool angled = false; end < rest.size() && (angled || !is_space(first_character(rest.substr(end)).value));
       ++end) {
    if (rest[end] == '<' || rest[end] == '>') angled = rest[end] == '<' && includes(rest.substr(end, 200), ">");
  }
  const std::string_view word = rest.substr(0, end);
  rest.remove_prefix(end);
  return word;
}

/// `line` is what follows the marker, without the comment's closer.
void read_line(std::string_view text, std::string_view line, std::vector<Directive>& directives) {
  bool allowing = false;
  for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
    const std::size_t equals = word.find('=');
    if (word == "accept" || word == "reject") {
      const std::string_view example = trim(line);
      directives.push_back({word == "accept" ? Directive::Kind::accept : Directive::Kind::reject,
                            range_in(text, example.empty() ? word : example), word, example});
      return;
    }
    if (word == "--" || word == "-" || word == "—") return;  // A reason follows.
    if (word == "allow") {
      allowing = true;
    } else if (allowing && equals == std::string_view::npos) {
      for (const std::string_view code : split(word, ",")) {
        directives.push_back({Directive::Kind::allow, range_in(text, code), "allow", code});
      }
    } else {
      const std::string_view value = equals == std::string_view::npos ? std::string_view() : word.substr(equals + 1);
      directives.push_back({Directive::Kind::option, range_in(text, word), word.substr(0, equals), value});
    }
  }
}

/// The rest of the line after the marker at `marker`, if only a comment's opener stands before it.
std::optional<std::string_view> directive_line(std::string_view text, std::uint32_t marker, std::uint32_t limit) {
  const std::uint32_t window = std::min(marker, 200U);
  std::string_view before = text.substr(marker - window, window);
  before = trim_right(before.substr(line_start(before, window)));
  const bool line_comment = before.ends_with("//") || before.ends_with('#') || before.ends_with(';') ||
                            before.ends_with("--") || before.ends_with('%');
  if (!line_comment && !before.empty() && !before.ends_with('*')) return std::nullopt;
  const std::uint32_t begin = marker + size32(directive_marker);
  std::string_view line = ByteRange{begin, line_end(text.substr(0, limit), begin)}.in(text);
  if (before.ends_with("<!--")) return line.substr(0, line.find("-->"));
  if (!line_comment) line = line.substr(0, line.find(before.ends_with("(*") ? "*)" : "*/"));
  if (!line_comment && !before.ends_with("/*") && trim_right(line).ends_with("*)"))
    line = line.substr(0, line.rfind("*)"));
  return line;
}

}  // namespace

std::vector<Directive> read_directives(std::string_view text, ByteRange range) {
  std::vector<Directive> directives;
  const std::string_view comment = text.substr(0, range.end);
  constexpr std::size_t lead = directive_marker.find('-');  // A rarer byte than `g`, which makes the search quicker.
  for (std::size_t found = comment.find(directive_marker.substr(lead), range.begin + lead);
       found != std::string_view::npos;) {
    const auto marker = static_cast<std::uint32_t>(found - lead);
    const auto line =
        comment.substr(marker).starts_with(directive_marker) ? directive_line(text, marker, range.end) : std::nullopt;
    if (line) read_line(text, *line, directives);
    found = comment.find(directive_marker.substr(lead), line ? offset_in(text, *line) + line->size() : found + 1);
  }
  return directives;
}

Options find_directive_options(std::string_view text) {
  Options options;
  for (const Directive& directive : read_directives(text, {0, size32(text)})) {
    if (directive.kind == Directive::Kind::option) options.set(directive.name, directive.value);
  }
  return options;
}

}  // namespace gls
