// The grammars in the manual are what it says they are.
#include "notation/notations.h"
#include "review/review.h"
#include "support/testing.h"

namespace gls::test {
namespace {

struct Example {
  std::string heading;
  std::string text;
};

/// The fenced blocks of a page that are marked `grammar`, or with the name of their section.
std::vector<Example> examples_of(std::string_view page) {
  const std::string markdown = read_file(source_path(page));
  std::vector<Example> examples;
  std::string heading;
  bool inside = false;
  for (const std::string_view line : split(markdown, "\n")) {
    if (line.starts_with("```")) {
      inside = line.substr(3) == "grammar" || (!heading.empty() && line.substr(3) == heading);
      if (inside) examples.push_back({heading, ""});
    } else if (inside) {
      examples.back().text.append(line).append("\n");
    } else if (line.starts_with("## ")) {
      heading = line.substr(3);
    }
  }
  return examples;
}

Strings codes_of(const std::string& text) {
  const SharedAnalysis analysis = read(text);
  const Review review(*analysis, {});
  Strings codes;
  for (const Finding* finding : review.findings()) {
    if (!is_aside_for_lr(analysis->grammar(), *finding)) codes.emplace_back(name_of(finding->code));
  }
  return codes;
}

}  // namespace

TEST_CASE("each finding has an example in the manual, and a fix that mends it", "[docs]") {
  for (std::size_t i = 0; i < code_count; ++i) {
    const std::string code(name_of(static_cast<Code>(i)));
    std::vector<Example> examples = examples_of("docs/findings.md");
    std::erase_if(examples, [&](const Example& example) { return example.heading != code; });
    INFO(code);
    REQUIRE(examples.size() == 2);
    CHECK(contains(codes_of(examples[0].text), code));
    CHECK(codes_of(examples[1].text).empty());
  }
}

TEST_CASE("the manual's example of each notation is detected as that notation", "[docs]") {
  const std::vector<Example> examples = examples_of("docs/notations.md");
  CHECK(examples.size() > notations().size());
  for (const auto& [heading, text] : examples) {
    INFO(text);
    CHECK(read(text)->grammar().notation().name == heading);
    CHECK_FALSE(read(text)->has_syntax_error());
  }
}

TEST_CASE("the examples that parse real text have no finding", "[docs]") {
  for (const auto* name : {"examples/json.ebnf", "examples/calculator.ebnf"})
    CHECK(codes_of(read_file(source_path(name))).empty());
}

}  // namespace gls::test
