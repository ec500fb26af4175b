#pragma once

#include <deque>

#include "session/session.h"
#include "support/testing.h"

namespace gls::test {

/// A client with a Session of its own. All that the session posts runs on the test's thread, when the test says so.
class Client {
 public:
  /// What an editor like VS Code can do.
  static constexpr std::string_view rich =
      R"({"textDocument":{"hover":{"contentFormat":["markdown"]},"publishDiagnostics":{"relatedInformation":true,"tagSupport":{}},)"
      R"("codeAction":{"codeActionLiteralSupport":{},"disabledSupport":true,"isPreferredSupport":true,"dataSupport":true,"resolveSupport":{"properties":["edit"]}},)"
      R"("documentSymbol":{"hierarchicalDocumentSymbolSupport":true},"rename":{"prepareSupport":true}},)"
      R"("workspace":{"applyEdit":true,"workspaceEdit":{"documentChanges":true},"inlayHint":{"refreshSupport":true}}})";

  /// With no capabilities, it does not send `initialize`.
  explicit Client(std::string_view capabilities = rich, const std::string& folder = {});

  void send(const std::string& body) { session_.receive({body, {}}); }
  void notify(std::string_view method, const std::string& params) { send(rpc::make_notification(method, params)); }
  /// Returns the id; the reply may need settle().
  int post(std::string_view method, const std::string& params);
  /// The whole reply.
  JsonView request(std::string_view method, const std::string& params);
  JsonView reply_to(int id) const;
  /// Runs the loop; with `workers`, also the workers and what waits for a pause.
  void settle(bool workers = true);

  /// The text may have marks, which `ask` then uses. The document becomes the current one.
  void open(const std::string& marked, const std::string& address = "file:///test/g.grammar");
  void change(const std::string& changes);
  /// The result of a request about the current document, at its first mark; `more` are further members.
  JsonView ask(std::string_view method, const std::string& more = {});
  /// The last that were published for a document.
  std::vector<JsonView> diagnostics(const std::string& address = {}) const;
  std::vector<JsonView> sent(std::string_view method) const;

  /// The current text under an LSP range, and after LSP edits.
  std::string text_at(const JsonView& range) const;
  std::string edited(const JsonView& edits) const;

  std::string uri;
  std::vector<JsonView> messages;
  std::optional<int> exit_status;
  Session& session() { return session_; }

 private:
  Host make_host();
  ByteRange bytes_of(const JsonView& range) const;

  std::deque<Host::Task> loop_;
  std::deque<Host::Task> workers_;
  Host::Task idle_;
  Marked document_{""};
  int ids_ = 0;
  int version_ = 0;
  Session session_{make_host()};
};

}  // namespace gls::test
