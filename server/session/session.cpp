#include "session/session.h"
#include "platform/platform.h"

#include <utility>

#include "lsp/uri.h"
#include "support/containers.h"
#include "support/errors.h"

namespace gls {

using rpc::ErrorCode;

Session::Services::Services(Session& session, const lsp::InitializeParams& params)
    : workspace(params.capabilities, params.workspace_folders,
                [this](const std::string& key) {
                  publisher.mark(key);
                  requests.outdate(key);
                }),
      publisher(session.host_, session.channel_, workspace),
      requests(session.host_, session.channel_, workspace) {
  workspace.on_outside_change = [&session] { session.refresh_views(); };
  publisher.on_progress = requests.on_progress = [&session] { session.leave_when_done(); };
}

void Session::receive(const rpc::Frame& frame) {
  if (leaving_) return;
  rpc::Message message;
  try {
    message = frame.error.empty()
                  ? rpc::parse_message(frame.body)
                  : rpc::Message{.method = {}, .params = {}, .error = rpc::Error(ErrorCode::parse_error, frame.error)};
    if (message.error) throw rpc::Error(*message.error);
    if (message.kind == rpc::Message::Kind::request) handle_request(message);
    if (message.kind == rpc::Message::Kind::notification) handle_notification(message);
    if (message.kind == rpc::Message::Kind::response) channel_.on_response(message);
  } catch (const std::exception& error) {
    const bool wants_reply = message.kind == rpc::Message::Kind::request || message.kind == rpc::Message::Kind::invalid;
    wants_reply ? host_.send(reply_for_exception(message.id)) : channel_.log(message.method + ": " + cause_of(error));
  }
}

void Session::handle_request(const rpc::Message& message) {
  if (shut_down_) throw rpc::Error(ErrorCode::invalid_request, "The server has been shut down.");
  if (message.method == "initialize") {
    if (services_) throw rpc::Error(ErrorCode::invalid_request, "The server is initialized already.");
    const auto params = lsp::decode<lsp::InitializeParams>(message.params);
    services_ = std::make_unique<Services>(*this, params);
    if (params.process_id) host_.watch_process(*params.process_id);
    host_.send(rpc::make_response(message.id, describe_server(params.capabilities)));
    initial_settings_ = params.initialization_options;
    apply_settings({});
  } else if (!services_) {
    throw rpc::Error(ErrorCode::server_not_initialized, "The first request must be `initialize`.");
  } else if (message.method == "shutdown") {
    shut_down_ = true;
    shutdown_id_ = message.id;
    wind_down();
  } else {
    services_->requests.handle(message);
  }
}

void Session::handle_notification(const rpc::Message& message) {
  const std::string& method = message.method;
  const JsonView& params = message.params;
  if (method == "exit") end_of_input();
  if (services_ && method == "$/cancelRequest") services_->requests.cancel(params["id"].dump());
  if (!services_ || shut_down_) return;
  Workspace& workspace = services_->workspace;
  if (method == "textDocument/didChange") {
    workspace.change(lsp::decode<lsp::DidChangeParams>(params));
  } else if (method == "textDocument/didOpen") {
    workspace.open(lsp::decode<lsp::DidOpenParams>(params));
  } else if (method == "textDocument/didSave") {
    workspace.touch(lsp::decode<lsp::DocumentParams>(params).uri);
  } else if (method == "textDocument/didClose") {
    const std::string uri = lsp::decode<lsp::DocumentParams>(params).uri;
    workspace.close(uri);
    services_->publisher.clear(uri);
    services_->requests.outdate(lsp::normalise_uri(uri));
    platform::release_free_memory();
  } else if (method == "workspace/didChangeWatchedFiles") {
    for (const std::string& uri : lsp::decode<lsp::WatchedFilesParams>(params).uris) workspace.touch(uri);
  } else if (method == "workspace/didChangeWorkspaceFolders") {
    workspace.change_folders(lsp::decode<lsp::FolderChangeParams>(params));
  } else if (method == "workspace/didChangeConfiguration") {
    // Clients send the settings, or only the news that they have changed.
    const JsonView settings = params["settings"];
    if (settings["grammar-ls"].is_object() || (!workspace.client().configuration && has_settings(settings)))
      return apply_settings(settings);
    fetch_settings();
  } else if (method == "window/workDoneProgress/cancel") {
    services_->requests.cancel(params["token"].dump());
  } else if (method == "initialized") {
    register_interests();
    fetch_settings();
  }
}

void Session::register_interests() {
  const lsp::ClientCapabilities& client = services_->workspace.client();
  if (client.watch_registration) {
    channel_.request("client/registerCapability",
                     R"({"registrations":[{"id":"imports","method":"workspace/didChangeWatchedFiles",)"
                     R"("registerOptions":{"watchers":[{"globPattern":"**/*.{g4,tokens}"}]}}]})");
  }
  if (client.configuration_registration) {
    channel_.request("client/registerCapability",
                     R"({"registrations":[{"id":"settings","method":"workspace/didChangeConfiguration",)"
                     R"("registerOptions":{"section":"grammar-ls"}}]})");
  }
}

void Session::fetch_settings() {
  if (!services_->workspace.client().configuration) return;
  channel_.request("workspace/configuration", R"({"items":[{"section":"grammar-ls"}]})",
                   [this](const JsonView& result) {
                     if (result.at(0).is_object()) apply_settings(result.at(0));
                   });
}

void Session::apply_settings(const JsonView& json) {
  std::vector<std::string> errors;
  services_->workspace.configure(read_settings(initial_settings_, json, errors));
  for (const std::string& error : errors) {
    if (!contains(told_of_settings_, error))
      channel_.show_message(Channel::Level::warning, "A setting of grammar-ls is ignored. " + error);
  }
  told_of_settings_ = std::move(errors);
}

void Session::refresh_views() {
  const lsp::ClientCapabilities& client = services_->workspace.client();
  if (client.refresh_inlay_hints) channel_.request("workspace/inlayHint/refresh", {});
  if (client.refresh_code_lenses) channel_.request("workspace/codeLens/refresh", {});
  if (client.refresh_semantic_tokens) channel_.request("workspace/semanticTokens/refresh", {});
}

void Session::end_of_input() {
  if (std::exchange(leaving_, true)) return;
  wind_down();
}

void Session::wind_down() {
  if (services_) {
    services_->publisher.stop_explaining();
    // A script sends all its messages at once, and still gets the answers that come soon.
    host_.when_idle([this] {
      services_->requests.stop_searches();
      services_->publisher.stop();
      leave_when_done();
    });
  }
  leave_when_done();
}

void Session::leave_when_done() {
  if (services_ && (services_->requests.is_busy() || services_->publisher.is_busy())) return;
  if (const auto id = std::exchange(shutdown_id_, std::nullopt)) host_.send(rpc::make_response(*id, "null"));
  if (leaving_) host_.exit(shut_down_ ? 0 : 1);
}

}  // namespace gls
