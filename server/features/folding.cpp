#include "features/features.h"

namespace gls {

std::vector<lsp::FoldingRange> folding_ranges(const Context& context, const lsp::DocumentParams& /*params*/) {
  const SourceFile& file = context.file();
  std::vector<lsp::FoldingRange> ranges;
  std::string_view previous_rule;
  std::size_t previous_index = 0;
  for (const ItemId id : file.tree.order()) {
    const Item& item = file.tree[id];
    const auto lines_of = [&](ByteRange range, std::string_view kind) {
      return lsp::FoldingRange{file.lines.line_of(range.begin + file.tree.offset_of(id)),
                               file.lines.line_of(range.end + file.tree.offset_of(id)), kind};
    };
    // Comments on neighbouring lines above a rule fold together, and so do the lines of a rule that is given one by
    // one.
    for (const ByteRange comment : item.comments) {
      const lsp::FoldingRange lines = lines_of(comment, "comment");
      const bool above = item.kind == ItemKind::other || comment.end <= item.extent.begin;
      if (above && comment != item.comments[0] && ranges.back().end_line + 1 == lines.start_line) {
        ranges.back().end_line = lines.end_line;
      } else {
        ranges.push_back(lines);
      }
    }
    if (item.kind != ItemKind::other && item.name() == previous_rule) {
      ranges[previous_index].end_line = lines_of(item.extent, {}).end_line;
    } else if (item.kind != ItemKind::other) {
      previous_index = ranges.size();
      ranges.push_back(lines_of(item.extent, {}));
    }
    previous_rule = item.kind == ItemKind::other ? "" : item.name();
    for (const Node& node : item.nodes) {
      if (node.kind == NodeKind::attachment) ranges.push_back(lines_of(node.range, {}));
    }
  }
  std::erase_if(ranges, [](const lsp::FoldingRange& range) { return range.start_line == range.end_line; });
  return ranges;
}

}  // namespace gls
