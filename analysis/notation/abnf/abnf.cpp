#include "notation/abnf/abnf.h"

#include "notation/faults.h"
#include "notation/informal/evidence.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::abnf {
namespace {

bool resembles(const Survey& survey, const Evidence& evidence, const Notation* /*named*/) {
  const bool slashed = evidence.slashes > 0 && evidence.quoted > 0;
  return !evidence.is_terminated() &&
         (evidence.abnf > evidence.bars || (evidence.bars == 0 && (slashed || survey.semicolon_comments)));
}

Custom custom(const Dialect& /*dialect*/) {
  return {.groups = true,
          .option = Form::brackets,
          .loop = Form::prefix,
          .epsilon = "\"\"",
          .bar = " / ",
          .padding = " ",
          .comment_open = ";"};
}

std::string spell_code(char32_t character) { return formatted("%x{:02X}", std::uint32_t{character}); }

std::string spell_character(char32_t character) {
  if (!stands_in_quotes(character)) return spell_code(character);
  return formatted("{}\"{}\"", is_ascii_letter(character) ? "%s" : "", to_utf8(character));
}

std::string find_fault(std::string_view name, bool /*rule*/) {
  return is_made_of(name, U"-") ? "" : "a name has only ASCII letters, digits and `-`";
}

std::uint32_t margin_of(const Item& item) {
  return item.head.range.begin - line_start(item.text, item.head.range.begin);
}

void check_file(const Outline& outline, Faults& faults) {
  StringSet defined;
  outline.sources.for_each_item([&](ItemRef, const Item& item) {
    if (item.kind == ItemKind::rule && !item.extends) defined.insert(lower_case(item.name()));
  });
  const Located* first = nullptr;
  for (const Located& rule : outline.items) {
    if (rule->kind != ItemKind::rule) continue;
    if (first == nullptr) first = &rule;
    if (margin_of(*rule.item) > margin_of(*first->item))
      faults.refuse(rule.head(),
                    "RFC 5234 reads an indented line as a part of the rule above. Align it with the first rule.",
                    first->head());
    // One RFC may extend the rules of another, so this is no error.
    if (rule->extends && !outline.is_incomplete() && defined.insert(lower_case(rule->name())).second) {
      faults.add(
          Fault::Kind::caution, rule.at(rule->arrow),
          formatted("`=/` adds to {}, which this file does not define, so its sets hold only what is added here.",
                    in_backticks(rule->name())));
    }
  }
}

}  // namespace

constinit const Notation notation{
    .name = "abnf",
    .tool = "RFC 5234",
    .read_item = read_item,
    .recognition = {.resembles = resembles},
    .writing = {.arrow = "=",
                .brackets = BracketRole::operators,
                .custom = custom,
                .spell_code = spell_code,
                .spell_character = spell_character},
    .naming = {.ignores_case = true,
               .hyphens = true,
               .separator = "-",
               .find_fault = find_fault,
               .needs_definition = every_name},
    .meaning = {.target = Target::backtracking,
                .terminals = Meaning::Terminals::characters,
                .second_definition = Meaning::SecondDefinition::refused,
                .built_in_rules = needed_core_rules},
    .refusals = {.left_recursion = Refusals::Recursion::none, .check_file = check_file},
};

}  // namespace gls::abnf
