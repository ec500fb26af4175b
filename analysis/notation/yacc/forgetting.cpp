// Taking deleted rules out of `%type`, `%nterm`, `%destructor` and `%printer`.
//
//     %type <a> kept gone <b> lost      becomes      %type <a> kept
#include "notation/yacc/parts.h"
#include "notation/yacc/yacc.h"
#include "support/containers.h"
#include "text/line_index.h"

namespace gls::yacc {
namespace {

/// Each range takes the blanks before it along, and its line if nothing else is left there.
std::vector<TextEdit> deletions_of(const std::vector<ByteRange>& ranges, std::string_view text) {
  std::vector<ByteRange> runs;
  for (ByteRange range : ranges) {
    while (range.begin > 0 && is_blank(widen(text[range.begin - 1]))) --range.begin;
    if (!runs.empty() && runs.back().end == range.begin) range.begin = pop(runs).begin;
    runs.push_back(range);
  }
  std::vector<TextEdit> edits;
  for (ByteRange run : runs) {
    const std::uint32_t end = line_end(text, run.end);
    if (line_start(text, run.begin) == run.begin && trim(ByteRange{run.end, end}.in(text)).empty() && end < text.size())
      run.end = end + size32(newline_of(text.substr(end)));
    edits.push_back({run, ""});
  }
  return edits;
}

}  // namespace

std::vector<TextEdit> forget_rules(const Item& item, const std::vector<std::string_view>& names) {
  const auto& details = details_of<Details>(item);
  const std::vector<Argument>& arguments = details.arguments;
  const auto is_gone = [&](const Argument& argument) {
    return argument.sort == 'n' && contains(names, item.value(argument.node));
  };
  if (!any_of(arguments, is_gone)) return {};
  // After code a tag stands for itself, and else for the symbols that follow it.
  const bool has_code = arguments[0].sort == 'b';
  std::vector<ByteRange> ranges;
  bool any_kept = false;
  bool kept_since_tag = false;
  for (auto each = arguments.rbegin(); each != arguments.rend(); ++each) {
    bool kept = !is_gone(*each);
    if (each->sort == 'b') kept = any_kept;
    if (each->sort == 't' && !has_code) kept = kept_since_tag;
    kept_since_tag = each->sort != 't' && (kept_since_tag || kept);
    any_kept = any_kept || kept;
    if (!kept) ranges.insert(ranges.begin(), each->node.range);
  }
  if (!any_kept) ranges.insert(ranges.begin(), details.keyword);
  return deletions_of(ranges, item.text);
}

}  // namespace gls::yacc
