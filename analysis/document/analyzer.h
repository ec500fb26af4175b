#pragma once

#include "checks/undefined_symbols.h"
#include "document/analysis.h"
#include "document/imports.h"
#include "sets/solver.h"

namespace gls {

/// What an analysis depends on besides its text.
struct Setup {
  /// A path or URI: a hint for detection, and where imports are looked for.
  std::string name;
  /// Options that overrule the file's directives, and options that the directives overrule.
  Options flags;
  Options settings;
  FileLoader loader;
  /// How the file is stored, which its text no longer shows.
  Storage storage = {};
};

/// Follows one file through its edits. Each analysis equals a fresh one of the same text, and costs only what the edit
/// affects. For one thread at a time.
class Analyzer {
 public:
  explicit Analyzer(Setup setup) : setup_(std::move(setup)) {}

  /// Takes the whole new text, and finds what changed by itself. Past a limit, the analysis is that one finding.
  SharedAnalysis update(std::string text);
  /// The analysis of a text that is past a limit.
  SharedAnalysis refuse(std::string text, std::string reason);
  /// Each takes effect at the next update.
  void set_settings(Options settings) { setup_.settings = std::move(settings); }
  void set_storage(Storage storage) { setup_.storage = storage; }
  void reload_imports() { state_.imports.forget(); }

 private:
  /// Everything that depends on the ids of symbols, and is dropped together when they are given out anew.
  struct Derived {
    Derived(Sources sources, GrammarChange& change) : builder(std::move(sources), change) {}
    GrammarBuilder builder;
    SetSolver solver;
    UndefinedSymbols undefined;
    PagedVector<std::shared_ptr<const RuleFindings>> by_rule;
    std::size_t rules_breaking_ll1 = 0;
  };
  struct State {
    std::shared_ptr<const SourceFile> file;
    Imports imports;
    std::unique_ptr<Derived> derived;
  };

  SharedAnalysis analyse(const std::shared_ptr<SourceFile>& file);
  std::size_t check_rules(const GrammarChange& change, const SetsChange& sets_change, Budget& budget);
  void check_file(const GrammarChange& change, Analysis& analysis);
  void find_allowances(Analysis& analysis) const;

  Setup setup_;
  State state_;
};

/// The analysis of a text that needs no further edits.
SharedAnalysis analyse(std::string text, Setup setup = {});
/// The setup that reads a changed text of a file as the file itself was read, with the imports that it had.
Setup setup_like(const Analysis& analysis);

}  // namespace gls
