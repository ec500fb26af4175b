#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/console.h"
#include "notation/options.h"
#include "sample/sample_options.h"

namespace gls {

/// The exit statuses.
enum class Status { fine = 0, found = 1, failed = 2 };

struct Arguments;
using Subcommand = Status (*)(const Arguments&, const Console&);

struct Arguments {
  /// Null to serve LSP.
  Subcommand subcommand = nullptr;
  std::vector<std::string> files;
  Options options;
  std::string encoding;
  std::string input_encoding;
  std::vector<std::string> import_path;
  std::string kind = "ll";
  std::string format = "text";
  std::optional<std::int64_t> client_process;

  bool hints = false;
  bool steps = false;
  bool write = false;
  bool regroup = false;
  bool diff = false;
  bool check = false;
  bool main = false;
  bool trace = false;
  std::optional<std::uint32_t> max_k;
  /// A rule and a token.
  std::vector<std::string> why;
  std::string only;
  std::optional<std::ptrdiff_t> max_growth;
  std::string method = "auto";
  std::string language;
  std::string to;
  std::string rule;
  std::string input;
  std::optional<std::string> text;
  SampleOptions samples;
};

/// Returns nothing if the line is wrong or asks for help; `status` is then set, and the message written.
std::optional<Arguments> parse_arguments(std::vector<std::string> words, const Console& console, Status& status);
/// Turns the errors that a subcommand throws into a message and status 2.
Status run_subcommand(const Arguments& arguments, const Console& console);

/// The whole program, on the standard streams. Returns its exit status, or that of `serve` if no subcommand is named.
int run_program(std::vector<std::string> words, int (*serve)(std::optional<std::int64_t> client_process));

// One a file.
Status run_check(const Arguments& arguments, const Console& console);
Status run_reading(const Arguments& arguments, const Console& console);
Status run_sets(const Arguments& arguments, const Console& console);
Status run_table(const Arguments& arguments, const Console& console);
Status run_explain(const Arguments& arguments, const Console& console);
Status run_fix(const Arguments& arguments, const Console& console);
Status run_parse(const Arguments& arguments, const Console& console);
Status run_generate(const Arguments& arguments, const Console& console);
Status run_sample(const Arguments& arguments, const Console& console);
Status run_format(const Arguments& arguments, const Console& console);
Status run_convert(const Arguments& arguments, const Console& console);
Status run_diagram(const Arguments& arguments, const Console& console);

}  // namespace gls
