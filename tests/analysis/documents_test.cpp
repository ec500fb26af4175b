// Grammars inside Markdown, LaTeX and RFCs.
#include "rewrite/writing/formatting.h"
#include "rewrite/writing/rename.h"
#include "rewrite/writing/small_edits.h"
#include "support/testing.h"

namespace gls::test {
namespace {

void check_document(const std::string& name, const std::string& text, std::string_view rules) {
  INFO(text);
  const SharedAnalysis analysis = read(text, name);
  CHECK(rules_of(*analysis) == rules);
  CHECK_FALSE(analysis->has_syntax_error());
}

}  // namespace

TEST_CASE("Markdown: fences of grammar are read, and those of other languages are not", "[reading]") {
  const std::string rules = "sum: [atom] '+' [sum] | [atom]; atom: 'n'";
  const std::string sum = "sum = atom '+' sum | atom\n";
  check_document(
      "a.md",
      "# Sums\n\nsum = what we add\n\n```ebnf\n" + sum + "```\n```js\natom = 3 | 4\n```\n~~~bnf\natom = 'n'\n~~~\n",
      rules);
  check_document("a.md", "```\n" + sum + "atom = 'n'\n```\nFor example:\n```\nx = 1\ny = x + 2\n```\n", rules);
  check_document("a.md", "```haskell\nsum -> atom '+' sum | atom\natom -> 'n'\n```\n", rules);
  check_document("a.md", "```sum -> atom '+' sum | atom\natom -> 'n'\n```\n", rules);
  CHECK(read("Notes\n```js\nx = 1\n```\n", "a.md")->is_rejected());
}

TEST_CASE("Markdown: rules in lists, tables and running text", "[reading]") {
  const std::string rules = "S: a [T] | ε; T: *";
  check_document("a.md", "# Rules\n- `S -> a T | ε`\n- `T -> *`\n", rules);
  check_document("a.md", "> S → a T | ε<br>T → \\*\n", rules);
  check_document("a.md", "| Rule | | Body |\n|---|---|---|\n| S | -> | a T \\| ε |\n| T | -> | `*` |\n", rules);
  check_document("a.md", "*S* → **a** *T* | ε  <!-- top -->\n\n*T* → `*`\n", rules);
  check_document("a.md", "&lt;S&gt; ::= a &lt;T&gt; | ε\n\n&lt;T&gt; ::= &ast;\n", rules);
  check_document("a.md",
                 "<b>*bits*</b>:<br>\n&emsp;<b>*bit*</b> <b>*bits*</b><br>\n&emsp;end\n\n<b>*bit*</b>: one "
                 "of<br>\n&emsp;a b c d e\n",
                 "bits: [bit] [bits] | end; bit: a | b | c | d | e");
}

TEST_CASE("LaTeX", "[reading]") {
  check_document("a.tex",
                 "\\section{Sums}\nThe rule $E \\to T$ is short.\n\\begin{align*}\n  E &\\to T\\;E' \\\\ % top\n"
                 "  E' &\\to \\texttt{+}\\,T\\,E' \\\\\n     &\\mid \\varepsilon \\\\\n  T &\\to \\{ E \\} \\mid "
                 "\\mathbf{id}\n\\end{align*}\n",
                 "E: [T] [E']; E': + [T] [E'] | ε; T: { [E] } | id");
  check_document(
      "a.md", "$$\\langle list \\rangle \\to \\langle \\text{item} \\rangle^* \\\\ \\langle item \\rangle \\to x$$\n",
      "list: ([item])*; item: x");
  check_document("a.md",
                 "$$\n[\\text{step}] \\to\n\\begin{cases}\n go \\\\\n stop\\space[\\text{step}]\n\\end{cases}\n$$\n",
                 "step: go | stop [step]");
  check_document(
      "a.tex",
      "\\begin{codeblock}\n<call> ::= {\\color{blue}go} <call> {\\color{blue}&} | {\\bf stop}\n\\end{codeblock}\n",
      "call: go [call] & | stop");
  check_document("a.tex", "$\\textcolor{red}{\\text{Top}} \\to \\text{\\textcolor{red}{Top}}\\ x \\mid y$\n",
                 "Top: [Top] x | y");
  check_document("a.tex", "$\\text{ARGS} \\to \\text{id ARGS | } \\epsilon$\n", "ARGS: id [ARGS] | ε");
}

TEST_CASE("what stands beside a rule in a document is no part of it", "[reading]") {
  const std::string rules = "S: a [T] | ε; T: t";
  check_document("a.md", "S -> a T | ε\\\nT -> t\n", rules);
  check_document("a.md", "| No | Rule | Why |\n|---|---|---|\n| 1 | S → a T \\| ε | top |\n| 2 | T → t | leaf |\n",
                 rules);
  check_document(
      "a.tex",
      "\\item $S \\to a T \\mid \\epsilon$, for lists\n\\item $T \\to t$.\n\nThe function $f : A \\to B$ is total.\n",
      rules);
  check_document("a.tex",
                 "\\begin{align}\nS &\\to a T \\mid \\epsilon & \\text{(base)} \\\\\nT &\\to t\n\\end{align}\n", rules);
  check_document("a.tex", "\\begin{grammar}\n<S> ::= a <T>\n\\alt <empty>\n\n<T> ::= t\n\\end{grammar}\n", rules);
  check_document("a.tex", "$S \\to A_{2}$\n$A_2 \\to t$\n", "S: [A_2]; A_2: t");
  check_document("a.txt", "// not S \\to a\nS -> $ x $\n", "S: $ x $");
  CHECK(marks_of(*read("```\nE -> T | + E\n```\n```c\nT -> id\n```\n", "a.md")) == Strings{"assumption:T -> id"});
}

TEST_CASE("an RFC's rules are read across its pages, and excerpts are not held to a tool", "[reading]") {
  const SharedAnalysis rfc = read(
      "2.  Badges\n\n   The value x = 3 is used for one of the tests.\n\n      badge = holder\n\nWriter     "
      "Informational     [Page 4]\n\f\n"
      "RFC 9999        Badges        May 2030\n\n              / \"none\"\n      holder = 1*DIGIT ; digits\n\n   That "
      "is all.\n",
      "rfc.txt");
  CHECK(rfc->grammar().notation().name == "abnf");
  CHECK(rfc->grammar().definition(rfc->grammar().rules().at(0)).productions.size() == 2);
  CHECK(marks_of(*rfc).empty());
  const SharedAnalysis antlr =
      read("```\ntop : left=ID | ID ID ;\n```\nTokens:\n```antlr\nID : [a-z]+ ;\nWS : ' ' -> skip ;\n```\n", "a.md");
  CHECK(rules_of(*antlr) == "top: ID | ID ID");
}

TEST_CASE("rewrites keep the markup, and give it to new rules", "[rewrite]") {
  const auto factored = [](const std::string& text, const std::string& name) {
    return after("Left-factor", text, name);
  };
  CHECK(factored("Text.\n```\nS -> a b | a c\n```\nMore.\n", "a.md") ==
        "Text.\n```\nS -> a S'\nS' -> b | c\n```\nMore.\n");
  CHECK(factored("- `S -> a b | a T`\n- `T -> t`\n", "a.md") == "- `S -> a S'`\n- `S' -> b | T`\n- `T -> t`\n");
  CHECK(factored("*S* → **a** | **a** *S*<br>\n", "a.md") == "*S* → **a** *S'*<br>\n*S'* → *S* | ε<br>\n");
  CHECK(factored("$S \\to a S \\mid a$\n", "a.txt") == "$S \\to a S'$\n$S' \\to S \\mid \\epsilon$\n");
  CHECK(factored("\\begin{align*}\n  S &\\to a S \\mid a b\n\\end{align*}\n", "a.tex") ==
        "\\begin{align*}\n  S &\\to a S' \\\\\n  S' &\\to S \\mid b \\\\\n\\end{align*}\n");
  CHECK(factored("\\[\nS \\to a S \\mid a b\n\\]\n", "a.tex") ==
        "\\[\nS \\to a S' \\qquad\nS' \\to S \\mid b \\qquad\n\\]\n");
  CHECK(factored("\\begin{gather}\nS \\to a S \\mid a b \\label{g}\n\\end{gather}\n", "a.tex") ==
        "\\begin{gather}\nS \\to a S' \\label{g} \\\\\nS' \\to S \\mid b \\\\\n\\end{gather}\n");
  CHECK(factored("\\begin{align} S &\\to a S \\mid a b \\end{align}\n", "a.tex") ==
        "\\begin{align} S &\\to a S' \\end{align}\n\\begin{align} S' &\\to S \\mid b \\end{align}\n");
  CHECK(factored("\\[ S \\to a S \\mid a A, \\quad A \\to c \\]\n", "a.tex").starts_with("refused: A new rule cannot"));
  CHECK(factored("T -> t S  \nS -> a T | a b\n", "a.md") == "T -> t S  \nS -> a S'  \nS' -> T | b  \n");
  CHECK(format_grammar(*read("T -> t S  \nS -> a T\n", "a.md")) == "T -> t S  \nS -> a T\n");
  CHECK(factored("Title\nS -> a b     (the first way)\n   | a c\n\nThe end, more or less.\n", "a.txt") ==
        "Title\nS -> a S'\nS' -> b     (the first way)\n    | c\n\nThe end, more or less.\n");
  CHECK(factored("sum:\n  atom + sum\n  atom\natom:\n  n\n", "a.txt") ==
        "sum:\n  atom sum'\nsum':\n  + sum\n  ε\natom:\n  n\n");
}

TEST_CASE("format, rename and directives leave a document whole", "[rewrite]") {
  const std::string text = "A  long   line.\n\n```\nS->a  Tail\nTail ->  b\n```\n";
  const SharedAnalysis analysis = read(text, "a.md");
  CHECK(format_grammar(*analysis) == "A  long   line.\n\n```\nS    -> a Tail\nTail -> b\n```\n");
  CHECK(apply_edits(text, rename_symbol(*analysis, "Tail", "End")) == replace_all(text, "Tail", "End"));
  const std::string directed = apply_edits(text, set_option(*analysis, "start", "Tail"));
  CHECK(directed == "<!-- grammar-ls: start=Tail -->\n" + text);
  const SharedAnalysis started = read(directed, "a.md");
  CHECK(started->grammar().name(started->grammar().starts().at(0)) == "Tail");
  CHECK(marks_of(*started) == Strings{"unreachable-rule:S"});
  CHECK(apply_edits(directed, set_option(*started, "start", "")) == text);
  const std::string latex = "$S \\to a$\n";
  CHECK(apply_edits(latex, set_option(*read(latex), "k", "2")) == "% grammar-ls: k=2\n" + latex);
}

}  // namespace gls::test
