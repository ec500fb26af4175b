#include "cli/input.h"

#include "cli/finding_text.h"
#include "files/search.h"
#include "output/version.h"
#include "support/containers.h"
#include "support/errors.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

FileLoader make_loader(const Arguments& arguments) {
  std::vector<std::filesystem::path> search_path;
  for (const std::string& folder : arguments.import_path) {
    if (platform::kind_of(search_path.emplace_back(to_path(folder))) != platform::FileKind::folder)
      throw Failure(formatted("--import-path: {} is no folder", folder));
  }
  return [search_path](std::string_view importer, std::string_view wanted) -> std::optional<LoadedFile> {
    for (const std::filesystem::path& path : import_candidates(to_path(importer), wanted, search_path)) {
      if (auto text = read_regular_file(path)) return LoadedFile{to_utf8(path), std::move(*text)};
    }
    return std::nullopt;
  };
}

Finding doubt_encoding(const Analysis& analysis, EncodingGuess guess) {
  const std::string& text = analysis.text();
  const auto offset = static_cast<std::uint32_t>(
      std::find_if(text.begin(), text.end(), [](char c) { return widen(c) >= 0x80; }) - text.begin());
  const ByteRange range{offset, offset + first_character(std::string_view(text).substr(offset)).size};
  return make_finding(
      Code::assumption, Severity::information, analysis.grammar().sources().place_of(range),
      formatted(
          "This file is not Unicode, and is read as {}. If it has another encoding, name it, as in `--encoding {}`.",
          guess.name, guess.rival));
}

}  // namespace

TextFile read_text(const std::string& path, const std::string& encoding, const Console& console) {
  try {
    return decode_file(path == "-" ? console.read_input() : read_bytes(to_path(path)), encoding);
  } catch (const FileError& error) {
    const bool pattern = path.find_first_of("*?") != std::string::npos &&
                         platform::kind_of(to_path(path)) == platform::FileKind::missing;
    throw Failure(
        formatted("cannot read {}: {}", path,
                  pattern ? "there is no such file. * and ? match names for `check` alone, in the last part of a path"
                          : error.what()));
  }
}

Input load_grammar(const std::string& path, const Arguments& arguments, const Console& console) {
  Input input;
  input.path = path == "-" ? "<stdin>" : path;
  input.setup = {input.path, arguments.options, {}, make_loader(arguments)};
  try {
    input.file = read_text(path, arguments.encoding, console);
  } catch (const LimitExceeded& limit) {
    input.analysis = Analyzer(input.setup).refuse({}, limit.what());
    return input;
  }
  input.setup.storage = input.file.storage;
  input.analysis = analyse(std::move(input.file.text), input.setup);
  const Analysis& analysis = *input.analysis;
  if (!input.file.guess.rival.empty() && !analysis.file().tree.detection().foreign.is_refused() &&
      !analysis.file().tree[analysis.file().tree.order()[0]].text.empty())
    input.findings.push_back(doubt_encoding(analysis, input.file.guess));
  // An editor's new file is quiet, but a script must not take an empty one for a sound grammar.
  const SyntaxTree& tree = analysis.file().tree;
  const bool defines_nothing = analysis.grammar().rules().empty() &&
                               all_of(tree.order(), [&](ItemId id) { return tree[id].kind == ItemKind::other; });
  if (defines_nothing && arguments.subcommand == run_check && !analysis.has_syntax_error() &&
      !any_of(analysis.file_findings(), [](const Finding& each) { return each.refused; }))
    input.findings.push_back(make_finding(Code::not_a_grammar, Severity::warning,
                                          analysis.grammar().sources().place_of({}), "This file has no rules."));
  // In a folder the flag cannot fit every file, and each gets a finding.
  const bool alone = arguments.files == std::vector{path} && !analysis.grammar().rules().empty();
  for (const std::string& name : arguments.options.start.value_or(std::vector<std::string>())) {
    if (alone && !analysis.grammar().find_rule(name))
      throw Failure(formatted("--start: {} has no rule {}", input.path, in_backticks(name)));
  }
  return input;
}

Input load_rules(const Arguments& arguments, const Console& console, Tolerance tolerance) {
  if (arguments.write && arguments.files[0] == "-") throw Failure("--write needs a file, not the standard input");
  Input input = load_grammar(arguments.files[0], arguments, console);
  const Analysis& analysis = *input.analysis;
  std::vector<const Finding*> findings = analysis.findings();
  for (const Finding& finding : input.findings) findings.push_back(&finding);
  bool over_limit = false;
  for (const Finding* finding : findings) {
    const Code code = finding->code;
    over_limit = over_limit || code == Code::limit;
    if (code == Code::syntax || code == Code::assumption || code == Code::limit || code == Code::not_a_grammar ||
        code == Code::foreign_notation || code == Code::missing_import || code == Code::bad_directive) {
      console.error(finding_as_text(analysis, *finding, console.for_errors()));
    }
  }
  if (over_limit) throw Failure(formatted("{} is over a limit", input.path));
  if (tolerance == Tolerance::strict && analysis.has_syntax_error()) {
    throw Failure(formatted("{} has a syntax error, so nothing was done", input.path), Status::found);
  }
  if (analysis.is_rejected() || (analysis.grammar().rules().empty() && arguments.subcommand != run_format)) {
    throw Failure(formatted("{} has no rules", input.path), Status::found);
  }
  return input;
}

void deliver(const Input& input, std::string_view new_text, const Arguments& arguments, const Console& console) {
  try {
    if (!arguments.write) {
      console.out(input.file.encode(new_text));
    } else if (new_text != input.analysis->text()) {
      platform::replace_file(to_path(input.path), input.file.encode(new_text));
    }
  } catch (const FileError& error) {
    throw Failure(formatted("cannot write {}: {}", input.path, error.what()));
  }
}

Status run_subcommand(const Arguments& arguments, const Console& console) {
  try {
    return arguments.subcommand(arguments, console);
  } catch (const std::exception& error) {
    console.error(formatted("{}: {}\n", program_name, printable(cause_of(error))));
    const auto* failure = dynamic_cast<const Failure*>(&error);
    return failure != nullptr ? failure->status : Status::failed;
  }
}

}  // namespace gls
