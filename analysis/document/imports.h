// The files that a grammar takes rules and tokens from: ANTLR's `import` and `tokenVocab`, and ABNF's core rules.
#pragma once

#include <functional>
#include <optional>

#include "checks/finding.h"
#include "support/containers.h"

namespace gls {

struct LoadedFile {
  std::string name;
  std::string text;
};

/// Finds the file `wanted`, such as "Common.g4", for the file named `importer`.
using FileLoader = std::function<std::optional<LoadedFile>(std::string_view importer, std::string_view wanted)>;

class Imports {
 public:
  /// Loads them if what the main file asks for has changed, or after forget(). Returns whether it did.
  bool update(const SourceFile& main, const TreeChange& change, const FileLoader& loader);
  void forget() { loaded_ = false; }

  const std::vector<std::shared_ptr<const SourceFile>>& files() const { return files_; }
  bool have_failed() const { return !failures_.empty(); }
  /// Adds a finding for each import that failed. Where rules are missing for a known reason, that reason replaces
  /// the findings about undefined names, which `findings` holds on entry.
  void report(const SourceFile& main, std::vector<Finding>& findings) const;

 private:
  struct Request {
    bool vocabulary = false;
    std::string name;
    bool operator==(const Request&) const = default;
  };
  static std::vector<Request> requests_of(const SyntaxTree& tree);
  void load(const SourceFile& importer, const Request& request, const std::string& root, const FileLoader& loader);

  bool loaded_ = false;
  bool incomplete_ = false;
  std::vector<Request> requests_;
  std::string built_in_;
  std::vector<std::shared_ptr<const SourceFile>> files_;
  StringSet seen_;
  /// By the name that the main file asks for.
  StringMap<std::string> failures_;
};

}  // namespace gls
