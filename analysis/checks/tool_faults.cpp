#include "checks/file_checks.h"
#include "checks/rule_checks.h"
#include "notation/faults.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

void check_second_definitions(const Outline& outline, Faults& faults) {
  using Second = Meaning::SecondDefinition;
  const Notation& notation = *outline.dialect.notation;
  if (notation.meaning.second_definition == Second::adds) return;
  std::unordered_map<std::string_view, Located> other_sort;
  for (const Located& each : outline.items) {
    if (each->kind == ItemKind::other || each->broken || each->extends || each->arrow.empty()) continue;
    const Located* first_of_name = outline.find(each->name());
    const bool apart = (notation.naming.fragments_apart && (*first_of_name)->fragment != each->fragment) ||
                       (notation.naming.tokens_apart && (*first_of_name)->kind != each->kind);
    const Located& first = apart ? other_sort.try_emplace(each->name(), each).first->second : *first_of_name;
    if (first.ref == each.ref || first->extends || first->broken) continue;
    const std::string name = in_backticks(each->name());
    if (notation.meaning.second_definition == Second::replaces) {
      faults.add(Fault::Kind::caution, each.head(),
                 formatted("{} is defined again, so {} forgets its earlier alternatives. Merge the two, or delete one.",
                           name, notation.tool),
                 first.head());
    } else {
      faults.refuse(
          each.head(),
          formatted("{} is defined twice, which {} does not allow. Merge the two, or rename one.", name, notation.tool),
          first.head());
    }
  }
}

void check_rules_exist(const Outline& outline, Faults& faults) {
  const Notation& notation = *outline.dialect.notation;
  if (outline.is_incomplete()) return;
  if (!any_of(outline.items, [](const Located& each) { return each->kind != ItemKind::other; })) {
    // An empty buffer is a grammar that is yet to be written.
    if (notation.refusals.no_rules && outline.sources.files.size() == 1 && !trim(outline.sources.main().text).empty())
      faults.refuse(outline.top(), formatted("{} needs at least one rule.", notation.tool));
  } else if (const std::string_view root = notation.meaning.start_rule;
             !root.empty() && outline.find(root) == nullptr) {
    faults.refuse(outline.top(),
                  formatted("{} starts at the rule `{}`, and there is none. Give the start rule that name.",
                            notation.tool, root));
  }
}

Finding finding_of(const Grammar& grammar, Fault fault) {
  using Kind = Fault::Kind;
  const bool refused = fault.kind != Kind::caution && fault.kind != Kind::refused_by_older_version;
  Finding finding = make_tool_finding(grammar, refused, fault.place, std::move(fault.message));
  if (fault.kind == Kind::refused_by_older_version) finding.severity = Severity::hint;
  if (fault.kind == Kind::undefined_name) finding.code = Code::undefined_symbol;
  if (fault.kind == Kind::left_recursion) finding.code = Code::left_recursion;
  if (fault.kind == Kind::empty_loop) finding.code = Code::empty_loop;
  if (fault.other) finding.related.push_back({*fault.other, "The other one is here."});
  return finding;
}

}  // namespace

Finding make_tool_finding(const Grammar& grammar, bool refused, Place place, std::string message) {
  Finding finding = make_finding(refused ? Code::tool_error : Code::tool_warning,
                                 grammar.dialect().is_strict() ? Severity::warning : Severity::information, place,
                                 std::move(message));
  raise_if(refused, grammar, finding);
  return finding;
}

void check_as_tool(const Grammar& grammar, std::vector<Finding>& findings) {
  if (grammar.dialect().rigour == Rigour::none) return;
  const Outline outline(grammar.sources());
  Faults faults;
  check_second_definitions(outline, faults);
  check_rules_exist(outline, faults);
  if (const auto check_file = grammar.notation().refusals.check_file) check_file(outline, faults);
  for (Fault& fault : faults.all) {
    if (fault.place.item.file == 0 && !grammar.sources()[fault.place.item].broken)
      findings.push_back(finding_of(grammar, std::move(fault)));
  }
}

}  // namespace gls
