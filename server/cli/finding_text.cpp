#include "cli/finding_text.h"

#include "output/positions.h"
#include "support/format.h"
#include "text/unicode.h"

namespace gls {
namespace {

std::string line_and_column(const SourceFile& file, std::uint32_t offset) {
  const lsp::Position position = position_of(file, offset, lsp::PositionEncoding::utf32);
  return formatted("{}:{}", position.line + 1, position.character + 1);
}

}  // namespace

std::string location_as_text(const Analysis& analysis, Place place) {
  const Location location = analysis.locate(place);
  const SourceFile& file = *analysis.grammar().sources().files[location.file];
  return file.name.empty() ? "built in" : formatted("{}:{}", file.name, line_and_column(file, location.range.begin));
}

std::string excerpt_as_text(const SourceFile& file, ByteRange range, const Console& console, Console::Style style) {
  constexpr std::uint32_t width = 110;
  const std::uint32_t number = file.lines.line_of(range.begin);
  const ByteRange line = file.lines.range_of(number, file.text);
  const auto align = [&](std::uint32_t offset) {
    return static_cast<std::uint32_t>(character_start(file.text, offset));
  };
  range.begin = std::min(range.begin, line.end);
  ByteRange shown = line;
  if (line.size() > width && range.begin - line.begin > width / 2) shown.begin = align(range.begin - width / 3);
  shown.end = align(std::min(line.end, shown.begin + width));

  const std::string before =
      (shown.begin > line.begin ? "…" : "") + printable(ByteRange{shown.begin, range.begin}.in(file.text));
  const std::size_t marked = display_width(ByteRange{range.begin, std::min(range.end, shown.end)}.in(file.text));
  return formatted(
      "{}{}{}{}\n{}{}{}\n", console.paint(formatted("{:>5} | ", number + 1), Console::Style::dim), before,
      printable(ByteRange{range.begin, shown.end}.in(file.text)), shown.end < line.end ? "…" : "",
      console.paint(formatted("{:>{}} | ", "", std::max<std::size_t>(5, std::to_string(number + 1).size())),
                    Console::Style::dim),
      std::string(display_width(before), ' '),
      console.paint(std::string(std::max<std::size_t>(marked, 1), '^'), style));
}

std::string finding_as_text(const Analysis& analysis, const Finding& finding, const Console& console) {
  using Style = Console::Style;
  const Style style = finding.severity == Severity::error     ? Style::red
                      : finding.severity == Severity::warning ? Style::yellow
                                                              : Style::blue;
  std::string text =
      formatted("{}: {}: {} [{}]\n", console.paint(printable(location_as_text(analysis, finding.place)), Style::bold),
                console.paint(name_of(finding.severity), style), printable(finding.message), name_of(finding.code));
  const Location location = analysis.locate(finding.place);
  if (!analysis.text().empty())
    text += excerpt_as_text(*analysis.grammar().sources().files[location.file], location.range, console, style);
  for (const std::string& note : finding.notes)
    text.append(console.paint("      = ", Style::dim)).append(printable(note)).append("\n");
  for (const Related& related : finding.related) {
    const Location other = analysis.locate(related.place);
    const std::string where = other.file == 0 ? line_and_column(analysis.file(), other.range.begin)
                                              : location_as_text(analysis, related.place);
    text.append(console.paint(formatted("      = {}: ", printable(where)), Style::dim))
        .append(printable(related.message))
        .append("\n");
  }
  for (const Resolution& resolution : finding.resolutions) {
    text += formatted("{}{}: add the comment `grammar-ls: {}`\n", console.paint("      = ", Style::dim),
                      printable(resolution.title), printable(resolution.directive));
  }
  return text;
}

}  // namespace gls
