#include "document/imports.h"

#include <array>
#include <map>

#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

using Kind = Declaration::Kind;

/// The core rules of RFC 5234, appendix B.1; each before those it needs.
constexpr std::array<std::string_view, 16> core_rules{"LWSP = *(WSP / CRLF WSP)",
                                                      "WSP = SP / HTAB",
                                                      "CRLF = CR LF",
                                                      "HEXDIG = DIGIT / %x41-46 / %x61-66",
                                                      "ALPHA = %x41-5A / %x61-7A",
                                                      "BIT = %x30-31",
                                                      "CHAR = %x01-7F",
                                                      "CR = %x0D",
                                                      "CTL = %x00-1F / %x7F",
                                                      "DIGIT = %x30-39",
                                                      "DQUOTE = %x22",
                                                      "HTAB = %x09",
                                                      "LF = %x0A",
                                                      "OCTET = %x00-FF",
                                                      "SP = %x20",
                                                      "VCHAR = %x21-7E"};

std::string needed_core_rules(const SyntaxTree& tree) {
  StringSet used;
  StringSet defined;
  for (const ItemId id : tree.order()) {
    const Item& item = tree[id];
    if (item.kind == ItemKind::rule) defined.insert(upper_case(item.name()));
    for (const Node& node : item.nodes) {
      if (node.kind == NodeKind::name && item.value(node).size() <= 6) used.insert(upper_case(item.value(node)));
    }
  }
  std::string text;
  for (const std::string_view rule : core_rules) {
    const std::vector<std::string_view> words = split(rule, " =*()/");
    if (!used.contains(words[0]) || defined.contains(words[0])) continue;
    text.append(rule).append("\n");
    for (const std::string_view word : words) used.emplace(word);
  }
  return text;
}

/// A `.tokens` file, with lines such as `PLUS=5` and `'+'=5`, as the lexer rules that say the same.
std::string as_lexer_rules(std::string_view tokens) {
  std::map<std::string_view, std::pair<std::string_view, std::string_view>> by_number;
  for (const std::string_view line : split(tokens, "\r\n")) {
    const std::size_t equals = line.rfind('=');
    if (equals == std::string_view::npos) continue;
    auto& [name, literal] = by_number[trim(line.substr(equals + 1))];
    (line.starts_with('\'') ? literal : name) = line.substr(0, equals);
  }
  std::string text = "lexer grammar Tokens;\n";
  for (const auto& [number, token] : by_number) {
    if (token.first.empty()) continue;
    text += token.second.empty() ? formatted("tokens {{ {} }}\n", token.first)
                                 : formatted("{} : {} ;\n", token.first, token.second);
  }
  return text;
}

std::shared_ptr<const SourceFile> read_file(SourceFile::Role role, std::string name, std::string text,
                                            Notation notation) {
  Options options;
  options.notation = notation;
  SyntaxTree tree = read_tree(text, name, options);
  LineIndex lines(text);
  return std::make_shared<const SourceFile>(
      SourceFile{role, std::move(name), std::move(text), std::move(lines), std::move(tree)});
}

bool is_request(const Declaration& declaration) {
  return declaration.kind == Kind::import || declaration.kind == Kind::vocabulary;
}

}  // namespace

std::vector<Imports::Request> Imports::requests_of(const SyntaxTree& tree) {
  std::vector<Request> requests;
  for (const ItemId id : tree.order()) {
    for (const Declaration& declaration : tree[id].declarations) {
      if (is_request(declaration)) requests.push_back({declaration.kind == Kind::vocabulary, declaration.name});
    }
  }
  return requests;
}

bool Imports::update(const SourceFile& main, const TreeChange& change, const FileLoader& loader) {
  const Notation notation = main.tree.dialect().notation;
  if (loaded_ && !change.everything && notation != Notation::antlr && notation != Notation::abnf) return false;
  std::vector<Request> requests = notation == Notation::antlr ? requests_of(main.tree) : std::vector<Request>();
  std::string core = notation == Notation::abnf ? needed_core_rules(main.tree) : "";
  if (loaded_ && requests == requests_ && core == core_rules_) return false;

  *this = {};
  loaded_ = true;
  seen_.insert(main.name);
  requests_ = std::move(requests);
  core_rules_ = std::move(core);
  if (!core_rules_.empty()) files_.push_back(read_file(SourceFile::Role::import, {}, core_rules_, Notation::abnf));
  for (const Request& request : requests_) load(main, request, request.name, loader);
  return true;
}

void Imports::load(const SourceFile& importer, const Request& request, const std::string& root,
                   const FileLoader& loader) {
  const auto fail = [&](std::string_view reason) {
    failures_.try_emplace(root, formatted("{} {}, so its {} are not known.", in_backticks(request.name + ".g4"), reason,
                                          request.vocabulary ? "tokens" : "rules"));
    incomplete_ = incomplete_ || !request.vocabulary;
  };
  if (files_.size() >= limits::imports) return fail(formatted("is past the limit of {} imports", limits::imports));
  std::optional<LoadedFile> loaded = loader ? loader(importer.name, request.name + ".g4") : std::nullopt;
  if (!loaded && loader && request.vocabulary) {
    if (const auto tokens = loader(importer.name, request.name + ".tokens"))
      loaded = {{}, as_lexer_rules(tokens->text)};
  }
  if (!loaded) return fail("was not found near this file");
  if (!loaded->name.empty() && !seen_.insert(loaded->name).second) return;

  const bool tokens_only = request.vocabulary || importer.role == SourceFile::Role::vocabulary;
  std::shared_ptr<const SourceFile> file;
  try {
    file = read_file(tokens_only ? SourceFile::Role::vocabulary : SourceFile::Role::import, std::move(loaded->name),
                     std::move(loaded->text), Notation::antlr);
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
  if (failures_.empty() && (findings.empty() || main.tree.dialect().notation != Notation::antlr)) return;
  const bool has_tokens = any_of(requests_, [](const Request& request) { return request.vocabulary; });
  for (const ItemId id : main.tree.order()) {
    for (const Declaration& declaration : main.tree[id].declarations) {
      // A parser grammar with no tokens cannot stand alone: it is written to be imported, and may use its importer's
      // rules.
      if (declaration.kind == Kind::parser_only && !has_tokens && !findings.empty() && failures_.empty()) {
        findings = {
            make_finding(Code::assumption, Severity::information, {{0, id}, declaration.range},
                         "This grammar has no `tokenVocab`, so it is read as a part of another. The rules that it "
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
