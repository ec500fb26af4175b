#include "cli/arguments.h"

#include <CLI/CLI.hpp>
#include <sstream>

#include "notation/notations.h"
#include "output/version.h"
#include "platform/platform.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

class CommandLine {
 public:
  /// Describing a subcommand takes as long as checking a small grammar, so with `wanted` only that one is.
  explicit CommandLine(std::string_view wanted) : wanted_(wanted) {
    app_.set_version_flag("--version", formatted("{} {}", program_name, program_version()));
    app_.add_flag("--stdio")->description("Serve LSP on the standard streams, as with no arguments");
    app_.add_option("--clientProcessId", arguments_.client_process, "Leave when this process is gone");
    app_.require_subcommand(0, 1);
    app_.allow_windows_style_options(false);  // `/grammars/a.y` is a path.
    app_.footer(
        "FILE may be - for the standard input.\nExit status: 0 fine; 1 an error or warning was found, or the input was "
        "rejected; 2 wrong usage, or a file that cannot be read or is over a limit.");
    add_reports();
    add_rewrites();
    add_runners();
  }

  std::optional<Arguments> parse(std::vector<std::string> words, const Console& console, Status& status) {
    std::reverse(words.begin(), words.end());  // As CLI11 wants them.
    try {
      app_.parse(words);
      return std::move(arguments_);
    } catch (const CLI::ParseError& error) {
      std::ostringstream out;
      std::ostringstream errors;
      status = app_.exit(error, out, errors) == 0 ? Status::fine : Status::failed;
      console.out(out.str());
      console.error(errors.str());
      return std::nullopt;
    }
  }

  bool has_subcommands() const { return described_ > 0; }

 private:
  static void add_choice(CLI::App& command, const std::string& name, std::string& value, const std::string& help,
                         const std::vector<std::string>& values, bool required = false) {
    command.add_option(name, value, help)->check(CLI::IsMember(values))->required(required);
  }

  void add_grammar_options(CLI::App& command) {
    for (const OptionDescription& option : describe_options()) {
      const std::string name(option.name);
      const auto set = [this, name](const std::string& value) {
        if (const auto error = arguments_.options.set(name, value)) throw CLI::ValidationError(*error);
      };
      command.add_option_function<std::string>(name == "k" ? "-k,--k" : "--" + name, set, std::string(option.help))
          ->type_name(option.values.empty() ? name == "k" ? "N" : "TEXT"
                                            : join({option.values.begin(), option.values.end()}, "|"))
          ->group("How to read the grammar");
    }
    command
        .add_option("--encoding", arguments_.encoding, "The encoding of a file without a byte order mark, such as gbk")
        ->group("How to read the grammar");
    command
        .add_option("--import-path", arguments_.import_path,
                    "A folder to look for imported grammars in; may be repeated")
        ->allow_extra_args(false)
        ->type_name("FOLDER")
        ->group("How to read the grammar");
  }

  CLI::App* add(const std::string& name, Subcommand run, const std::string& help,
                const std::vector<std::string>& formats = {}) {
    if (!wanted_.empty() && wanted_ != name) return nullptr;
    ++described_;
    CLI::App* command = app_.add_subcommand(name, help);
    command->callback([this, run] { arguments_.subcommand = run; });
    if (run == run_check) {
      command->add_option("FILE", arguments_.files, "Grammar files, or folders to search for them")->required();
    } else {
      command
          ->add_option_function<std::string>(
              "FILE", [this](const std::string& file) { arguments_.files = {file}; }, "The grammar")
          ->required();
    }
    if (!formats.empty()) add_choice(*command, "--format", arguments_.format, "The form of the output", formats);
    add_grammar_options(*command);
    return command;
  }

  void add_reports() {
    if (CLI::App* check =
            add("check", run_check, "Report left recursion, conflicts and other faults", {"text", "json", "sarif"})) {
      check->add_flag("--hints", arguments_.hints, "Show the hints too, and not only their number");
    }
    add("reading", run_reading, "Tell how the file was read, and which lines were passed over", {"text", "json"});
    if (CLI::App* sets = add("sets", run_sets, "Print nullable, FIRST and FOLLOW of every rule",
                             {"text", "json", "markdown", "csv", "latex"})) {
      sets->add_flag("--steps", arguments_.steps, "Show the computation round by round");
    }
    if (CLI::App* table =
            add("table", run_table, "Print the LL(1) table, with -k the strong LL(k) table, or an LR table",
                {"text", "json", "markdown", "csv", "latex"})) {
      add_choice(*table, "--kind", arguments_.kind, "The kind of parser (ll)", {"ll", "slr", "lalr"});
    }
    if (CLI::App* explain = add("explain", run_explain,
                                "Give each conflict an example and its reasons, and tell the class of the grammar",
                                {"text", "json", "markdown", "latex"})) {
      explain->add_option("--max-k", arguments_.max_k, "The most lookahead to try (4)")
          ->check(CLI::Range(1U, limits::k));
      explain->add_option("--why", arguments_.why, "Only tell why a token is in FIRST or FOLLOW of a rule")
          ->expected(2)
          ->allow_extra_args(false)
          ->type_name("RULE TOKEN");
    }
    if (CLI::App* diagram = add("diagram", run_diagram, "Draw railroad diagrams as SVG")) {
      diagram->add_option("RULE", arguments_.rule, "Only this rule");
    }
  }

  void add_rewrites() {
    const std::string write_help = "Replace the file, and print nothing";
    if (CLI::App* fix = add("fix", run_fix, "Rewrite the grammar towards LL(1), keeping its language")) {
      add_choice(*fix, "--only", arguments_.only, "Only this kind of rewrite", {"left-recursion", "factoring"});
      fix->add_option("--max-growth", arguments_.max_growth, "The most symbols to add for each conflict (250)")
          ->check(CLI::NonNegativeNumber)
          ->type_name("N");
      fix->add_flag("--regroup", arguments_.regroup,
                    "Write levels even where a loose prefix after a tighter operator then takes less");
      fix->add_flag("--diff", arguments_.diff, "Print a patch")
          ->excludes(fix->add_flag("--write", arguments_.write, write_help));
    }
    if (CLI::App* format = add("format", run_format, "Align the rules and their alternatives")) {
      format->add_flag("--check", arguments_.check, "Only tell, by status 1, that the file would change")
          ->excludes(format->add_flag("--write", arguments_.write, write_help));
    }
    if (CLI::App* convert = add("convert", run_convert, "Print the rules in another notation")) {
      std::vector<std::string> names;
      for (const Notation* notation : output_notations()) names.emplace_back(notation->name);
      add_choice(*convert, "--to", arguments_.to, "The notation to write", names, true);
    }
  }

  void add_runners() {
    if (CLI::App* parse =
            add("parse", run_parse, "Try an input on the grammar", {"text", "json", "markdown", "latex"})) {
      CLI::Option* input = parse->add_option("INPUT", arguments_.input, "The file to parse");
      parse
          ->add_option_function<std::string>(
              "--text", [this](const std::string& text) { arguments_.text = text; }, "The text to parse")
          ->excludes(input);
      add_choice(*parse, "--method", arguments_.method,
                 "The parser; auto is predictive for an LL(1) grammar, else earley",
                 {"auto", "predictive", "earley", "backtracking"});
      parse
          ->add_option("--input-encoding", arguments_.input_encoding,
                       "The encoding of the input file, in place of --encoding")
          ->excludes("--text");
      parse->add_flag("--trace", arguments_.trace, "Show the steps and the derivation even of a long input");
    }
    if (CLI::App* generate = add("generate", run_generate, "Print a recursive-descent parser")) {
      add_choice(*generate, "--language", arguments_.language, "The language to write it in", {"cpp", "js", "python"},
                 true);
      generate->add_flag("--main", arguments_.main,
                         "Add a driver that parses the files that it is given, or else token names");
    }
    if (CLI::App* sample = add("sample", run_sample, "Print sentences of the grammar", {"text", "json"})) {
      SampleOptions& options = arguments_.samples;
      sample->add_flag("--cover", options.cover, "As many as take every alternative")
          ->excludes(sample->add_option("--count", options.count, "How many (10)")->check(CLI::Range(1U, 100'000U)));
      sample->add_option("--seed", options.seed, "The same number gives the same sentences (1)");
      sample
          ->add_option("--max-tokens", options.most_tokens,
                       "The most tokens in one, where a sentence can be so short (30)")
          ->check(CLI::Range(0U, 100'000U));
    }
  }

  std::string_view wanted_;
  int described_ = 0;
  CLI::App app_{"A language server and checker for grammar files. With no subcommand it serves LSP on stdio.",
                std::string(program_name)};
  Arguments arguments_;
};

}  // namespace

std::optional<Arguments> parse_arguments(std::vector<std::string> words, const Console& console, Status& status) {
  const std::string first = words.empty() ? "" : words[0];
  if (CommandLine narrow(first); narrow.has_subcommands()) return narrow.parse(std::move(words), console, status);
  if (!first.starts_with('-')) {
    console.error(formatted(
        "{0}: there is no subcommand `{1}`. To check a file, run `{0} check FILE`; `{0} --help` lists the others.\n",
        program_name, printable(first)));
    status = Status::failed;
    return std::nullopt;
  }
  return CommandLine({}).parse(std::move(words), console, status);
}

int run_program(std::vector<std::string> words, int (*serve)(std::optional<std::int64_t> client_process)) {
  platform::Written written = platform::Written::all;
  const Console console = standard_console(written);
  Status status = Status::fine;
  if (const auto arguments = parse_arguments(std::move(words), console, status)) {
    if (arguments->subcommand == nullptr) return serve(arguments->client_process);
    platform::prefer_large_pages();
    status = run_subcommand(*arguments, console);
  }
  if (written != platform::Written::failed) return static_cast<int>(status);
  console.error(formatted("{}: cannot write to the standard output\n", program_name));
  return static_cast<int>(Status::failed);
}

}  // namespace gls
