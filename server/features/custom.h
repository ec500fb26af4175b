// The requests under `grammar-ls/`, which docs/protocol.md describes.
#pragma once

#include "features/context.h"
#include "present/sheet.h"

namespace gls {

struct SetOptionParams : lsp::DocumentParams {
  std::string name;
  std::string value;
};

/// Names a rule, or a position in one.
struct RuleParams : lsp::DocumentParams {
  std::optional<std::string> rule;
  std::optional<lsp::Position> position;
};

struct WhyParams : lsp::DocumentParams {
  std::string rule;
  std::string token;
};

struct ParseParams : lsp::DocumentParams {
  std::string text;
  /// Token names, in place of text.
  std::optional<std::vector<std::string>> tokens;
  std::string method = "auto";
};

struct SampleParams : lsp::DocumentParams {
  std::uint32_t seed = 1;
};
void read(const JsonView& json, SampleParams& params);
lsp::AnyJson sample_input(const Context& context, const SampleParams& params);

struct ClassesParams : lsp::DocumentParams {
  /// Of the table: slr or lalr.
  std::string kind;
};
void read(const JsonView& json, ClassesParams& params);
lsp::AnyJson classes(const Context& context, const ClassesParams& params);

struct ExportParams : lsp::DocumentParams {
  std::string what;
  std::string format;
  /// For the steps of a parse.
  std::optional<ParseParams> input;
};

/// A text that is not open.
struct RecogniseParams {
  std::string name;
  std::string text;
};

void read(const JsonView& json, SetOptionParams& params);
void read(const JsonView& json, RuleParams& params);
void read(const JsonView& json, WhyParams& params);
void read(const JsonView& json, ParseParams& params);
void read(const JsonView& json, ExportParams& params);
void read(const JsonView& json, RecogniseParams& params);

lsp::AnyJson status(const Context& context, const lsp::DocumentParams& params);
lsp::AnyJson reading(const Context& context, const lsp::DocumentParams& params);
lsp::WorkspaceEdit change_option(const Context& context, const SetOptionParams& params);
lsp::AnyJson overview(const Context& context, const lsp::DocumentParams& params);
lsp::AnyJson rule_details(const Context& context, const RuleParams& params);
lsp::AnyJson why(const Context& context, const WhyParams& params);
lsp::AnyJson parse_input(const Context& context, const ParseParams& params);
lsp::AnyJson steps(const Context& context, const lsp::DocumentParams& params);
lsp::AnyJson export_text(const Context& context, const ExportParams& params);
bool recognise(const Context& context, const RecogniseParams& params);

// What a request shows, and `export` gives as text.
std::vector<Sheet> sheets_of_steps(const Analysis& analysis, Detail detail);
std::vector<Sheet> sheets_of_lr(const Context& context, bool slr, Detail detail);
std::vector<Sheet> sheets_of_parse(const Context& context, const ParseParams& params);
/// The long ones are cut.
void write_sheets(JsonWriter& json, const std::vector<Sheet>& sheets);

}  // namespace gls
