#include "session/requests.h"

#include <chrono>
#include <utility>

#include "lsp/uri.h"
#include "present/escaping.h"
#include "support/containers.h"
#include "support/errors.h"

namespace gls {

using rpc::ErrorCode;

std::string reply_for_exception(const std::string& id) {
  try {
    throw;
  } catch (const rpc::Error& error) {
    return rpc::make_error(id, error);
  } catch (const JsonError& error) {
    return rpc::make_error(id, {ErrorCode::invalid_params, error.what()});
  } catch (const Cancelled&) {
    return rpc::make_error(id, {ErrorCode::request_cancelled, "The request was cancelled."});
  } catch (const std::runtime_error& error) {  // A refusal or a limit, with its reason.
    return rpc::make_error(id, {ErrorCode::request_failed, without_links(error.what())});
  } catch (const std::exception& error) {
    return rpc::make_error(id, {ErrorCode::internal_error, cause_of(error)});
  }
}

void Requests::handle(const rpc::Message& message) {
  const auto handler = handlers_.find(message.method);
  if (handler == handlers_.end())
    throw rpc::Error(ErrorCode::method_not_found, "There is no method " + message.method.substr(0, 200));
  // An action that was listed with its edit has nothing left to resolve.
  if (message.method == "codeAction/resolve" && message.params["title"].is_string() && message.params["data"].is_null())
    return host_.send(rpc::make_response(message.id, message.params.dump()));
  Call call = handler->second(message.params);
  const std::string key = lsp::normalise_uri(call.uri);
  // The call hierarchy leads into files that are not open. For all else the client must say what the text is.
  const bool known = workspace_.find(key) != nullptr || message.method.starts_with("callHierarchy/");
  const bool has_document = !is_one_of(message.method, {"workspace/symbol", "grammar-ls/recognise"});
  auto context = !has_document ? Context() : known ? workspace_.context(key) : std::nullopt;
  if (!context) {
    if (!message.method.starts_with("textDocument/"))
      throw rpc::Error(
          call.place == Call::Place::worker_for_edits ? ErrorCode::content_modified : ErrorCode::request_failed,
          "The document is not open.");
    host_.send(rpc::make_response(message.id, "null"));
  } else if (call.place == Call::Place::loop) {
    host_.send(rpc::make_response(message.id, call.run(*context, {})));
  } else {
    start(message, std::move(call), std::move(*context));
  }
}

void Requests::start(const rpc::Message& message, Call call, Context context) {
  const auto running = running_.emplace_back(std::make_shared<Running>());
  running->id = message.id;
  if (call.place == Call::Place::worker_for_edits) running->key = lsp::normalise_uri(call.uri);
  running->edits_any = call.place == Call::Place::worker_for_edits && call.needs_neighbours;
  if (!message.params["workDoneToken"].is_null()) running->progress_token = message.params["workDoneToken"].dump();

  context.cancelled = &running->cancelled;
  context.show_message = [this](std::string text) {
    host_.post([this, text = std::move(text)] { channel_.show_message(Channel::Level::info, text); });
  };
  context.apply_edit = [this, running](std::string label, lsp::WorkspaceEdit edit) {
    host_.post([this, running, label = std::move(label), edit = std::move(edit)] {
      if (!running->unwanted) channel_.apply_edit(label, edit);
    });
  };
  // A short run shows no progress, unless the client asked for it.
  const auto from =
      std::chrono::steady_clock::now() + std::chrono::milliseconds(running->progress_token.empty() ? 150 : 0);
  context.progress = [this, running, from, last = std::make_shared<int>(-1)](std::string_view text, int percent) {
    if (percent <= *last || std::chrono::steady_clock::now() < from) return;
    *last = percent;
    host_.post([this, running, text = std::string(text), percent] { report_progress(running, text, percent); });
  };
  Neighbours neighbours =
      call.needs_neighbours ? workspace_.neighbours(lsp::normalise_uri(call.uri), running->cancelled) : Neighbours();
  host_.run_request(
      [this, running, run = std::move(call.run), context = std::move(context), neighbours = std::move(neighbours)] {
        std::string reply;
        try {
          if (running->unwanted) throw Cancelled();
          reply = rpc::make_response(running->id, run(context, neighbours));
        } catch (const std::exception&) {
          reply = reply_for_exception(running->id);
        }
        host_.post([this, running, reply = std::move(reply)] { finish(running, reply); });
      });
}

void Requests::finish(const SharedRunning& running, const std::string& reply) {
  running->finished = true;
  std::erase(running_, running);
  if (running->progress_begun) send_progress(*running, "end", {}, 100);
  const rpc::Error void_reply =
      running->outdated ? rpc::Error(ErrorCode::content_modified, "The text changed while the edit was being made.")
                        : rpc::Error(ErrorCode::request_cancelled, "The request was cancelled.");
  try {
    running->unwanted ? host_.send(rpc::make_error(running->id, void_reply)) : host_.send(reply);
  } catch (const std::bad_alloc&) {
    host_.send(reply_for_exception(running->id));
  }
  on_progress();
}

void Requests::cancel(const std::string& id_or_token) {
  for (const SharedRunning& running : running_) {
    if (running->id == id_or_token || running->progress_token == id_or_token)
      running->cancelled = running->unwanted = true;
  }
}

void Requests::stop_searches() {
  for (const SharedRunning& running : running_) running->cancelled = true;
}

void Requests::outdate(const std::string& key) {
  for (const SharedRunning& running : running_) {
    if ((running->key == key || running->edits_any) && !running->cancelled)
      running->cancelled = running->unwanted = running->outdated = true;
  }
}

void Requests::report_progress(const SharedRunning& running, const std::string& text, int percent) {
  if (!running->progress_token.empty()) {
    send_progress(*running, std::exchange(running->progress_begun, true) ? "report" : "begin", text, percent);
  } else if (workspace_.client().progress && !std::exchange(running->progress_asked, true)) {
    const std::string token = to_json("grammar-ls/progress/" + std::to_string(++tokens_));
    channel_.request("window/workDoneProgress/create", "{\"token\":" + token + "}",
                     [this, running, token, text, percent](const JsonView& result) {
                       if (!result.exists()) return;
                       running->progress_token = token;
                       report_progress(running, text, percent);
                       if (running->finished) send_progress(*running, "end", {}, 100);
                     });
  }
}

void Requests::send_progress(const Running& running, std::string_view kind, std::string_view text, int percent) const {
  JsonWriter json;
  json.object([&] {
    json.key("token").raw(running.progress_token);
    json.key("value").object([&] {
      json.field("kind", kind);
      if (kind == "end") return;
      if (kind == "begin") json.field("title", "Rewriting the grammar");
      json.field("cancellable", true);
      json.field("message", without_links(text));
      json.field("percentage", percent);
    });
  });
  channel_.notify("$/progress", json.take());
}

}  // namespace gls
