// The comments that a grammar declares for its input.
#include "notation/coco/coco.h"
#include "notation/tokens/token_automaton.h"
#include "text/unicode.h"

namespace gls::coco {

std::optional<std::string> delimiter_text(const Outline& outline, const Item& item, const std::vector<Node>& parts) {
  std::string text;
  for (const Node& part : parts) {
    if (part.quoted) {
      text += item.value(part);
      continue;
    }
    const Located* rule = outline.find(item.value(part));
    if (rule == nullptr || !(*rule)->fragment) return std::nullopt;
    const auto set = TokenAutomaton(outline).characters_of(*rule->item, (*rule)->body);
    if (!set || !set->is_single()) return std::nullopt;
    append_character(text, set->ranges()[0].first);
  }
  return text;
}

std::vector<InputComment> input_comments(const Outline& outline) {
  std::vector<InputComment> comments;
  for (const Located& each : outline.items) {
    const auto& details = details_of<Details>(*each.item);
    const std::string opener = delimiter_text(outline, *each.item, details.comment_opener).value_or("");
    const std::string closer = delimiter_text(outline, *each.item, details.comment_closer).value_or("");
    if (!opener.empty() && !closer.empty()) comments.push_back({opener, closer, details.nested});
  }
  return comments;
}

}  // namespace gls::coco
