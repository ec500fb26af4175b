// grammar-ls reading FILE
#include "present/reading.h"

#include "cli/input.h"
#include "output/reading_json.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

std::string encoding_of(const TextFile& file) {
  if (!file.named_encoding.empty()) return file.named_encoding;
  const Encoding encoding = file.storage.encoding;
  if (encoding == Encoding::utf8 || encoding == Encoding::windows1252)
    return encoding == Encoding::utf8 ? "UTF-8" : "Windows-1252";
  return encoding == Encoding::utf16_little || encoding == Encoding::utf16_big ? "UTF-16" : "UTF-32";
}

std::string reading_as_text(const Input& input, const Console& console) {
  const Analysis& analysis = *input.analysis;
  const Grammar& grammar = analysis.grammar();
  const ReadingReport report = report_reading(analysis);
  std::string text;
  const auto add = [&](std::string_view label, const std::string& value) {
    text += console.paint(formatted("{:<13}", label), Console::Style::bold) +
            printable(value.empty() ? "none" : value) + "\n";
  };
  const auto names_of = [&](Symbols rules) {
    std::vector<std::string> names;
    for (const SymbolId rule : rules) names.push_back(show_rule(grammar, rule));
    return join(names, "  ");
  };
  add("Notation",
      formatted("{}{}{}", grammar.notation().name, report.document.empty() ? "" : ", in ", report.document));
  add("Encoding", encoding_of(input.file));
  add("Arrow", grammar.dialect().arrow);
  if (!report.options.empty()) add("Read with", join(report.options, " "));
  add("Start", names_of(grammar.starts()));
  add("Rules", names_of(grammar.rules()));
  add("Tokens", join(report.tokens, "  "));
  add("Terminals", join(report.terminals, "  "));
  add("Empty", join(report.empty, "  "));
  add("Passed over", report.passed_over.empty() ? "" : "these lines, or parts of them:");
  const SourceFile& file = analysis.file();
  for (const ByteRange range : report.passed_over)
    text += printable(
        formatted("{:>11}  {}\n", file.lines.line_of(range.begin) + 1, abbreviated(range.in(file.text), 100)));
  return text;
}

}  // namespace

Status run_reading(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::best_effort);
  if (arguments.format == "text") {
    console.out(reading_as_text(input, console));
    return Status::fine;
  }
  JsonWriter json;
  json.object([&] {
    json.field("encoding", encoding_of(input.file));
    write_reading(json, *input.analysis, lsp::PositionEncoding::utf16);
  });
  console.out(json.take() + "\n");
  return Status::fine;
}

}  // namespace gls
