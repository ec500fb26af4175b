#include "document/imports.h"

#include "notation/notation.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

std::shared_ptr<const SourceFile> read_file(SourceFile::Role role, std::string name, std::string text,
                                            const Notation& notation) {
  Options options;
  options.notation = &notation;
  SyntaxTree tree = read_tree(text, name, options);
  LineIndex lines(text);
  return std::make_shared<const SourceFile>(
      SourceFile{role, std::move(name), std::move(text), std::move(lines), std::move(tree)});
}

bool is_request(const Declaration& declaration) {
  return declaration.kind == Declaration::Kind::import || declaration.kind == Declaration::Kind::vocabulary;
}

bool has_literals(const SyntaxTree& tree) {
  return any_of(tree.order(), [&](ItemId id) {
    return any_of(tree[id].nodes, [](const Node& node) { return node.kind == NodeKind::literal; });
  });
}

}  // namespace

std::vector<Imports::Request> Imports::requests_of(const SyntaxTree& tree) {
  std::vector<Request> requests;
  for (const ItemId id : tree.order()) {
    for (const Declaration& declaration : tree[id].declarations) {
      if (is_request(declaration))
        requests.push_back({declaration.kind == Declaration::Kind::vocabulary, declaration.name});
    }
  }
  return requests;
}

bool Imports::update(const SourceFile& main, const TreeChange& change, const FileLoader& loader) {
  const Notation& notation = *main.tree.dialect().notation;
  const Meaning& meaning = notation.meaning;
  const bool imports = !meaning.imports.suffix.empty();
  if (loaded_ && !change.everything && !imports && meaning.built_in_rules == nullptr) return false;
  std::vector<Request> requests = imports ? requests_of(main.tree) : std::vector<Request>();
  std::string core = meaning.built_in_rules != nullptr ? meaning.built_in_rules(main.tree) : "";
  if (loaded_ && requests == requests_ && core == built_in_) return false;

  *this = {};
  loaded_ = true;
  seen_.insert(main.name);
  requests_ = std::move(requests);
  built_in_ = std::move(core);
  if (!built_in_.empty()) files_.push_back(read_file(SourceFile::Role::import, {}, built_in_, notation));
  for (const Request& request : requests_) load(main, request, request.name, loader);
  return true;
}

void Imports::load(const SourceFile& importer, const Request& request, const std::string& root,
                   const FileLoader& loader) {
  const Notation& notation = *importer.tree.dialect().notation;
  const Importing& importing = notation.meaning.imports;
  const std::string wanted = request.name + std::string(importing.suffix);
  const auto fail = [&](std::string_view reason) {
    failures_.try_emplace(root, formatted("{} {}, so its {} are not known.", in_backticks(wanted), reason,
                                          request.vocabulary ? "tokens" : "rules"));
    incomplete_ = incomplete_ || !request.vocabulary;
  };
  if (files_.size() >= limits::imports) return fail(formatted("is past the limit of {} imports", limits::imports));
  std::optional<LoadedFile> loaded = loader ? loader(importer.name, wanted) : std::nullopt;
  if (!loaded && loader && request.vocabulary) {
    if (const auto tokens = loader(importer.name, request.name + std::string(importing.token_list_suffix)))
      loaded = {{}, importing.read_token_list(tokens->text)};
  }
  if (!loaded) return fail("was not found near this file or on the import path");
  if (!loaded->name.empty() && !seen_.insert(loaded->name).second) return;

  const bool tokens_only = request.vocabulary || importer.role == SourceFile::Role::vocabulary;
  std::shared_ptr<const SourceFile> file;
  try {
    file = read_file(tokens_only ? SourceFile::Role::vocabulary : SourceFile::Role::import, std::move(loaded->name),
                     std::move(loaded->text), notation);
  } catch (const LimitExceeded&) {
    return fail("is too large");
  }
  files_.push_back(file);
  if (any_of(file->tree.notable(), [&](ItemId id) { return file->tree[id].broken; })) fail("has a syntax error");
  for (const Request& next : requests_of(file->tree)) {
    if (!next.vocabulary) load(*file, next, root, loader);  // ANTLR ignores the options of an imported grammar.
  }
}

void Imports::report(const SourceFile& main, std::vector<Finding>& findings) const {
  if (incomplete_) findings.clear();
  if (failures_.empty() && main.tree.dialect().notation->meaning.imports.suffix.empty()) return;
  const bool has_tokens = any_of(requests_, [](const Request& request) { return request.vocabulary; });
  for (const ItemId id : main.tree.order()) {
    for (const Declaration& declaration : main.tree[id].declarations) {
      // A parser grammar with no tokens cannot stand alone: it is written to be imported, and may use its importer's
      // rules and the tokens of its literals.
      if (declaration.kind == Declaration::Kind::parser_only && !has_tokens && failures_.empty() &&
          (!findings.empty() || has_literals(main.tree))) {
        findings = {make_finding(
            Code::assumption, Severity::information, {{0, id}, declaration.range},
            "This grammar has no `tokenVocab`, so ANTLR takes it only as a part of another. The rules that it "
            "does not define count as terminals; check the grammar that imports it for the true sets.")};
      }
      const auto failure = is_request(declaration) ? failures_.find(declaration.name) : failures_.end();
      if (failure == failures_.end()) continue;
      findings.push_back(
          make_finding(Code::missing_import, Severity::warning, {{0, id}, declaration.range}, failure->second));
    }
  }
}

}  // namespace gls
