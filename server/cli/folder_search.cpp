#include "cli/folder_search.h"

#include "cli/input.h"
#include "files/search.h"
#include "output/version.h"
#include "present/reading.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

enum class Likelihood { grammar, doubtful, no_grammar };

/// Many files have lines such as `name: value`. Few that are no grammars have `A -> b` or `a ::= b`.
bool has_telling_arrow(const Dialect& dialect) {
  return dialect.arrow.size() > 1 || dialect.notation->recognition.distinct || dialect.compact;
}

bool is_mostly_rules(const SourceFile& file) {
  const SyntaxTree& tree = file.tree;
  const auto broken = static_cast<std::size_t>(
      std::count_if(tree.notable().begin(), tree.notable().end(), [&](ItemId id) { return tree[id].broken; }));
  // An ignored line that has the arrow is no prose. It may belong to a second grammar in the file.
  std::vector<ByteRange> prose = find_passed_over(file);
  std::erase_if(prose, [&](ByteRange line) { return includes(line.in(file.text), tree.dialect().arrow); });
  return 2 * broken + prose.size() <= tree.order().size();
}

Likelihood judge_file(const std::filesystem::path& path, const Arguments& arguments, const Console& console) try {
  if (has_grammar_suffix(path)) return Likelihood::grammar;
  const std::string suffix = lower_case(to_utf8(path.extension()));
  const bool is_document = is_one_of(suffix, {".md", ".markdown", ".tex"});
  const bool is_text = is_one_of(suffix, {"", ".txt", ".g"});
  // Homework comes as `hw1.cfg` too. But a folder of source code must not take long.
  constexpr std::size_t largest_other_file = 20'000;
  if (!is_document && !is_text && platform::read_file(path, largest_other_file).size() > largest_other_file)
    return Likelihood::no_grammar;
  const SharedAnalysis analysis = load_grammar(to_utf8(path), arguments, console).analysis;
  if (analysis->is_rejected() || analysis->grammar().rules().empty()) return Likelihood::no_grammar;
  const bool is_telling = has_telling_arrow(analysis->grammar().dialect());
  const bool is_plain = is_telling && is_mostly_rules(analysis->file());
  if (is_text && (is_plain || includes(lower_case(to_utf8(path.filename())), "gram"))) return Likelihood::grammar;
  return is_plain || suffix == ".txt" || (is_telling && (is_text || is_document)) ? Likelihood::doubtful
                                                                                  : Likelihood::no_grammar;
} catch (const FileError&) {
  return Likelihood::doubtful;
} catch (const Failure&) {
  return Likelihood::doubtful;
}

}  // namespace

FolderContents search_folder(const std::string& folder, const Arguments& arguments, const Console& console) {
  FolderContents contents;
  const auto unreadable = [&](const std::filesystem::path& path, const FileError& error) {
    contents.errors.push_back(formatted("cannot read {}: {}", to_utf8(path), error.what()));
  };
  for (const std::filesystem::path& path : find_files(to_path(folder), {.unreadable = unreadable})) {
    const Likelihood likelihood = judge_file(path, arguments, console);
    if (likelihood == Likelihood::grammar) contents.grammars.push_back(to_utf8(path));
    if (likelihood == Likelihood::doubtful) contents.doubtful.push_back(to_utf8(path));
    if (likelihood == Likelihood::no_grammar) contents.others.push_back(to_utf8(path));
  }
  return contents;
}

std::string describe_skipped(const FolderContents& contents) {
  constexpr std::size_t most_named = 10;
  std::string text;
  for (const std::string& path : contents.doubtful)
    text += formatted("{}: skipped {}, which may hold a grammar. To check it, give its name.\n", program_name, path);
  if (contents.others.empty()) return text;
  std::vector<std::string> named = contents.others;
  if (named.size() > most_named) {
    named.resize(most_named);
    named.push_back(formatted("{} more", contents.others.size() - most_named));
  }
  return text + formatted("{}: skipped {} with no sign of a grammar: {}.\n", program_name,
                          counted(contents.others.size(), "file"), join_in_words(named));
}

}  // namespace gls
