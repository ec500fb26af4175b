#include "support/testing.h"

#include <fstream>
#include <random>

#include "files/text_file.h"
#include "rewrite/draft.h"
#include "rewrite/search/actions.h"
#include "sets/spelling.h"

namespace gls::test {
namespace {

std::string show_body(const Grammar& grammar, Symbols body);

std::string show_choice(const Grammar& grammar, const Definition& definition) {
  Strings ways;
  for (const Production& production : definition.productions)
    ways.push_back(show_body(grammar, definition.body(production)));
  return join(ways, " | ");
}

std::string show_body(const Grammar& grammar, Symbols body) {
  Strings texts;
  for (const SymbolId symbol : body) {
    if (grammar[symbol].kind != SymbolKind::helper) {
      texts.push_back(grammar.is_rule(symbol) ? "[" + grammar.name(symbol) + "]" : show_token(grammar, symbol));
      continue;
    }
    const Definition& helper = grammar.definition(symbol);
    const bool loop = helper.role == Role::loop;
    const bool repeat = helper.role != Role::group && helper.role != Role::shared && helper.productions.size() == 2;
    const std::string inside = repeat ? show_body(grammar, helper.body(0).first(helper.body(0).size() - (loop ? 1 : 0)))
                                      : show_choice(grammar, helper);
    texts.push_back("(" + inside + (loop ? ")*" : repeat ? ")?" : ")"));
  }
  return texts.empty() ? "ε" : join(texts, " ");
}

}  // namespace

Marked::Marked(std::string_view marked) {
  for (std::size_t i = 0; i < marked.size(); ++i) {
    const bool opens = marked.substr(i).starts_with("«");
    if (opens) ranges.push_back({size32(text), size32(text)});
    if (marked.substr(i).starts_with("»")) ranges.back().end = size32(text);
    opens || marked.substr(i).starts_with("»") ? void(++i) : void(text += marked[i]);
  }
}

SharedAnalysis read(std::string text, std::string name) {
  return analyse(std::move(text), {std::move(name), {}, {}, {}});
}

std::string rules_of(const Analysis& analysis) {
  const Grammar& grammar = analysis.grammar();
  Strings rules;
  for (const SymbolId rule : grammar.rules())
    rules.push_back(grammar.name(rule) + ": " + show_choice(grammar, grammar.definition(rule)));
  return join(rules, "; ");
}

Strings marks_of(const Analysis& analysis, const std::vector<const Finding*>& findings) {
  Strings marks;
  for (const Finding* finding : findings) {
    marks.push_back(std::string(name_of(finding->code))
                        .append(":")
                        .append(analysis.locate(finding->place).range.in(analysis.text())));
  }
  return marks;
}

void check_faults(const std::string& name, std::string_view marked, std::string_view kinds) {
  INFO(marked);
  const Marked sample(marked);
  const SharedAnalysis analysis = read(sample.text, name);
  const auto describe = [&](std::string_view kind, ByteRange range) {
    return std::string(kind) + " at " + std::to_string(range.begin) + ": " + std::string(range.in(sample.text));
  };
  Strings expected;
  for (const std::string_view kind : split(kinds))
    expected.push_back(describe(kind, sample.ranges.at(expected.size())));
  Strings found;
  for (const Finding* finding : analysis->findings()) {
    if (finding->severity > Severity::warning) continue;
    UNSCOPED_INFO(finding->message);
    const std::string kind = std::string(name_of(finding->code)) + (finding->severity == Severity::warning ? "?" : "");
    found.push_back(describe(kind, analysis->locate(finding->place).range));
  }
  CHECK(found == expected);
}

std::string after(std::string_view title, const std::string& marked, const std::string& name) {
  const Marked sample(marked);
  const SharedAnalysis analysis = read(sample.text, name);
  for (const Action& action :
       find_actions(*analysis, sample.ranges.empty() ? ByteRange{0, size32(sample.text)} : sample.ranges[0])) {
    if (!action.title.starts_with(title)) continue;
    try {
      return action.obstacle.empty() ? apply_edits(sample.text, action.run({}).edits) : "refused: " + action.obstacle;
    } catch (const Refusal& refusal) {
      return std::string("refused: ") + refusal.what();
    }
  }
  return "not offered";
}

Strings names_of(const Grammar& grammar, const TokenSet& tokens) {
  Strings names;
  for (const SymbolId token : tokens) names.push_back(show_token(grammar, token));
  std::sort(names.begin(), names.end());
  return names;
}

std::filesystem::path source_path(std::string_view relative) { return to_path(GLS_SOURCE_DIR) / relative; }

std::string read_file(const std::filesystem::path& path) { return read_bytes(path); }

TemporaryFolder::TemporaryFolder()
    : path(std::filesystem::temp_directory_path() / ("grammar-ls-test-" + std::to_string(std::random_device()()))) {
  std::filesystem::create_directories(path);
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path, ignored);
}

std::string TemporaryFolder::write(const std::string& name, std::string_view bytes) const {
  std::filesystem::create_directories((path / name).parent_path());
  std::ofstream(path / name, std::ios::binary) << bytes;
  return to_utf8(path / name);
}

}  // namespace gls::test
