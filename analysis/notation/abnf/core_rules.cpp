#include <array>

#include "notation/abnf/abnf.h"
#include "notation/syntax_tree.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::abnf {
namespace {

/// The core rules of RFC 5234, appendix B.1; each before those it needs.
constexpr std::array<std::string_view, 16> core_rules{"LWSP = *(WSP / CRLF WSP)",
                                                      "WSP = SP / HTAB",
                                                      "CRLF = CR LF",
                                                      "HEXDIG = DIGIT / %x41-46 / %x61-66",
                                                      "ALPHA = %x41-5A / %x61-7A",
                                                      "BIT = %x30-31",
                                                      "CHAR = %x01-7F",
                                                      "CR = %x0D",
                                                      "CTL = %x00-1F / %x7F",
                                                      "DIGIT = %x30-39",
                                                      "DQUOTE = %x22",
                                                      "HTAB = %x09",
                                                      "LF = %x0A",
                                                      "OCTET = %x00-FF",
                                                      "SP = %x20",
                                                      "VCHAR = %x21-7E"};

}  // namespace

std::string needed_core_rules(const SyntaxTree& tree) {
  StringSet used;
  StringSet defined;
  for (const ItemId id : tree.order()) {
    const Item& item = tree[id];
    if (item.kind == ItemKind::rule) (item.extends ? used : defined).insert(upper_case(item.name()));
    for (const Node& node : item.nodes) {
      if (node.kind == NodeKind::name && item.value(node).size() <= 6) used.insert(upper_case(item.value(node)));
    }
  }
  std::string text;
  for (const std::string_view rule : core_rules) {
    const std::vector<std::string_view> words = split(rule, " =*()/");
    if (!used.contains(words[0]) || defined.contains(words[0])) continue;
    text.append(rule).append("\n");
    for (const std::string_view word : words) used.emplace(word);
  }
  return text;
}

}  // namespace gls::abnf
