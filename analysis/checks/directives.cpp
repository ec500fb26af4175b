#include "notation/directives.h"

#include "checks/file_checks.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

std::optional<std::string> find_fault(const Directive& directive) {
  if (directive.kind == Directive::Kind::option) return Options().set(directive.name, directive.value);
  if (directive.kind != Directive::Kind::allow || code_named(directive.value)) return std::nullopt;
  return formatted("There is no finding {}. Its code stands at the end of its message, such as `left-recursion`.",
                   in_backticks(directive.value));
}

std::string unknown_start(std::string_view name) {
  return formatted("The start symbol {} has no rule.", in_backticks(name));
}

}  // namespace

void check_directives(const Grammar& grammar, const Vocabulary& vocabulary, std::vector<Finding>& findings) {
  const SyntaxTree& tree = grammar.sources().main().tree;
  std::optional<Place> start_directive;
  for (const ItemId id : tree.notable()) {
    for (const ByteRange comment : tree[id].comments) {
      for (const Directive& directive : read_directives(tree[id].text, comment)) {
        const Place place{{0, id}, directive.range};
        if (const auto fault = find_fault(directive))
          findings.push_back(make_finding(Code::bad_directive, Severity::warning, place, *fault));
        const bool later =
            !start_directive || grammar.sources().locate(*start_directive) < grammar.sources().locate(place);
        if (directive.name == "start" && later) start_directive = place;
      }
    }
  }
  if (grammar.rules().empty()) return;
  const auto lacks_rule = [&](const std::string& name) { return !grammar.find_rule(name); };
  if (const auto& option = grammar.options().start) {
    const auto unknown = std::find_if(option->begin(), option->end(), lacks_rule);
    const Place place = start_directive.value_or(grammar.sources().place_of({}));
    if (unknown != option->end())
      findings.push_back(make_finding(Code::bad_directive, Severity::warning, place, unknown_start(*unknown)));
    return;
  }
  const auto unknown = std::find_if(vocabulary.starts.begin(), vocabulary.starts.end(), lacks_rule);
  if (unknown == vocabulary.starts.end()) return;
  for (const ItemId id : tree.order()) {
    for (const Declaration& declaration : tree[id].declarations) {
      if (declaration.kind != Declaration::Kind::start || declaration.name != *unknown) continue;
      findings.push_back(
          make_finding(Code::undefined_symbol, Severity::error, {{0, id}, declaration.range}, unknown_start(*unknown)));
      findings.back().refused = grammar.dialect().is_strict();
    }
  }
}

}  // namespace gls
