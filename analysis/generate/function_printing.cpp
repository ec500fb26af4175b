#include "generate/printing.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

class FunctionPrinter {
  using Kind = Statement::Kind;

 public:
  FunctionPrinter(const Blueprint& parser, CodeWriter& out)
      : grammar_(parser.analysis.grammar()),
        plan_(parser.plan),
        names_(parser.names),
        language_(parser.language),
        out_(out) {}

  void print(std::uint32_t id) {
    const Plan::Function& function = plan_.functions[id];
    out_.line("");
    if (function.purpose.empty()) print_rule(function.rule);
    const std::string_view head = function.answers       ? language_.answering_function
                                  : function.chained     ? language_.chained_function
                                  : function.takes_level ? language_.function_of_level
                                                         : language_.function;
    out_.open(replace_all(head, "{}", names_.functions[id]));
    print(function.body);
    if (function.chained && !leaves(function.body)) statement(formatted("return {}", language_.no_function));
    out_.close();
  }

  void print_start() {
    out_.line("");
    out_.comment("The level is the index of a start symbol.");
    out_.open(replace_all(language_.function_of_level, "{}", "start"));
    for (std::size_t i = 0; i < plan_.starts.size(); ++i) {
      out_.open(formatted("{}level == {}{}", language_.when, i, language_.condition_end));
      print(plan_.starts[i]);
      out_.close();
    }
    out_.close();
  }

 private:
  void print_rule(SymbolId rule) {
    const std::string head = formatted("{} {} ", show_rule(grammar_, rule), grammar_.dialect().arrow);
    for (std::size_t i = 0; i < grammar_.definition(rule).productions.size(); ++i)
      out_.comment((i == 0 ? head : std::string(display_width(head) - 2, ' ') + "| ") +
                   show_production(grammar_, rule, i, 400));
  }

  bool has_switch() const { return !language_.block_end.empty(); }

  static bool leaves(const Block& block) {
    if (block.empty()) return false;
    const Statement& last = block.back();
    if (last.kind == Kind::select || last.kind == Kind::ask)
      return all_of(last.body, [](const Statement& branch) { return leaves(branch.body); });
    return last.kind == Kind::jump || last.kind == Kind::again || last.kind == Kind::answer;
  }

  void statement(std::string_view text) { out_.line(formatted("{}{}", text, language_.statement_end)); }

  void call(std::string_view name, std::string_view argument = {}) {
    statement(formatted("{}{}({})", language_.self, name, argument));
  }

  void with_tokens(std::string_view before, std::string_view name, const TokenSet& tokens, std::string_view after) {
    out_.list(formatted("{}{}{}({}", before, language_.self, name, language_.tokens_open), names_.of(tokens),
              formatted("{}){}", language_.tokens_close, after));
  }

  void print(const Block& block) {
    for (const Statement& each : block) print(each);
    if (block.empty() && !has_switch()) out_.line("pass");
  }

  void print_inside(const Block& block) {
    out_.indent(1);
    print(block);
    out_.close();
  }

  void print_if_level(std::string_view relation, int level, const std::function<void()>& print_body) {
    out_.open(formatted("{}level {} {}{}", language_.when, relation, level, language_.condition_end));
    print_body();
    out_.close();
  }

  void print_call(const Statement& each) {
    const auto id = static_cast<std::size_t>(each.number);
    if (plan_.functions[id].chained) return call("chain", formatted("{}{}", language_.member, names_.functions[id]));
    call(names_.functions[id], plan_.functions[id].takes_level ? std::to_string(each.level) : "");
  }

  void print(const Statement& each) {
    const auto rule = [&] { return string_literal(grammar_.name(static_cast<SymbolId>(each.number)), language_); };
    switch (each.kind) {
      case Kind::expect:
        return with_tokens("", "expect", each.tokens, language_.statement_end);
      case Kind::could:
        return with_tokens("", "could", each.tokens, language_.statement_end);
      case Kind::fail:
        return with_tokens("", "fail", each.tokens, language_.statement_end);
      case Kind::call:
        return print_call(each);
      case Kind::jump:
        return statement(
            formatted("return {}{}", language_.member, names_.functions[static_cast<std::size_t>(each.number)]));
      case Kind::open:
        return call("enter", rule());
      case Kind::wrap:
        return call("wrap", rule());
      case Kind::close:
        return call("leave");
      case Kind::push:
        return call("before", std::to_string(each.number));
      case Kind::pop:
        return call("done");
      case Kind::when:
        with_tokens(language_.when, "at", each.tokens, language_.condition_end);
        return print_inside(each.body);
      case Kind::repeat:
      case Kind::rounds:
        return print_loop(each);
      case Kind::again:
        return statement("continue");
      case Kind::yield:
        return print_if_level(">", each.number, [&] { statement("break"); });
      case Kind::forbid:
        return print_if_level("==", each.number, [&] { with_tokens("", "fail", {}, language_.statement_end); });
      case Kind::answer:
        return statement(formatted("return {}", each.number));
      default:
        return has_switch() ? print_switch(each) : print_conditions(each);
    }
  }

  void print_loop(const Statement& loop) {
    if (loop.kind == Kind::repeat && loop.number == 0) {
      with_tokens(language_.repeat, "at", loop.tokens, language_.condition_end);
      return print_inside(loop.body);
    }
    const std::string counted = replace_all(replace_all(language_.counted, "{0}", formatted("round{}", ++loops_)),
                                            "{1}", std::to_string(loop.number));
    out_.open(loop.number == 0 ? language_.forever : counted);
    if (loop.kind == Kind::repeat) {
      with_tokens(formatted("{}{}", language_.when, language_.negation), "at", loop.tokens, language_.condition_end);
      out_.indent(1);
      statement("break");
      out_.close();
    }
    print(loop.body);
    if (loop.kind == Kind::rounds) statement("break");
    out_.close();
    --loops_;
  }

  std::string subject_of(const Statement& selection) const {
    if (selection.kind == Kind::ask)
      return formatted("{}{}()", language_.self, names_.functions[static_cast<std::size_t>(selection.number)]);
    return selection.number == 0 ? std::string(language_.kind)
                                 : formatted("{}peek({}{})", language_.self, selection.number,
                                             selection.level < 0 ? "" : formatted(", {}", selection.level));
  }

  std::vector<std::string> labels_of(const Statement& selection, const Statement& branch) const {
    return selection.kind == Kind::ask ? std::vector{std::to_string(branch.number)} : names_.of(branch.tokens);
  }

  void print_switch(const Statement& selection) {
    out_.open(formatted("switch ({}) {{", subject_of(selection)));
    for (const Statement& branch : selection.body) {
      std::vector<std::string> labels = labels_of(selection, branch);
      for (std::string& label : labels) label = formatted("case {}:", label);
      out_.list("", &branch == &selection.body.back() ? std::vector<std::string>{"default:"} : labels, "", "");
      out_.indent(1);
      print(branch.body);
      if (!leaves(branch.body)) statement("break");
      out_.indent(-1);
    }
    out_.close();
  }

  void print_conditions(const Statement& selection) {
    if (selection.body.size() == 1) return print(selection.body[0].body);
    const std::string_view subject = selection.kind == Kind::ask ? "way" : "kind";
    statement(formatted("{} = {}", subject, subject_of(selection)));
    for (const Statement& branch : selection.body) {
      const std::vector<std::string> labels = labels_of(selection, branch);
      const std::string head = formatted("{} {} ", &branch == selection.body.data() ? "if" : "elif", subject);
      if (&branch == &selection.body.back()) {
        out_.line("else:");
      } else {
        out_.list(head + (labels.size() == 1 ? "== " : "in ("), labels, labels.size() == 1 ? ":" : "):");
      }
      print_inside(branch.body);
    }
  }

  const Grammar& grammar_;
  const Plan& plan_;
  const ParserNames& names_;
  const TargetLanguage& language_;
  CodeWriter& out_;
  int loops_ = 0;
};

}  // namespace

void print_functions(const Blueprint& parser, CodeWriter& out) {
  FunctionPrinter printer(parser, out);
  for (const std::uint32_t id : parser.plan.order) printer.print(id);
  printer.print_start();
}

}  // namespace gls
