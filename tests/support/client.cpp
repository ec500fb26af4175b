#include "support/client.h"

#include <utility>

#include "output/positions.h"
#include "support/format.h"

namespace gls::test {

constexpr auto utf16 = lsp::PositionEncoding::utf16;

Client::Client(std::string_view capabilities, const std::string& folder) {
  if (capabilities.empty()) return;
  request("initialize",
          formatted(R"({{"capabilities":{},"rootUri":{}}})", capabilities, folder.empty() ? "null" : to_json(folder)));
  notify("initialized", "{}");
}

Host Client::make_host() {
  const auto queue_in = [](std::deque<Host::Task>& queue) {
    return [&queue](Host::Task task) { queue.push_back(std::move(task)); };
  };
  return {[this](const std::string& body) { messages.push_back(JsonView::parse(body)); },
          queue_in(loop_),
          [this](Host::Task task) { idle_ = std::move(task); },
          queue_in(workers_),
          queue_in(workers_),
          [](std::int64_t) {},
          [this](int status) { exit_status = status; }};
}

void Client::settle(bool workers) {
  for (;;) {
    std::deque<Host::Task>& queue = loop_.empty() && workers ? workers_ : loop_;
    if (queue.empty() && workers && idle_) queue.push_back(std::exchange(idle_, nullptr));
    if (queue.empty()) return;
    const Host::Task task = std::move(queue.front());
    queue.pop_front();
    task();
  }
}

int Client::post(std::string_view method, const std::string& params) {
  send(rpc::make_request(std::to_string(++ids_), method, params));
  return ids_;
}

JsonView Client::request(std::string_view method, const std::string& params) {
  const int id = post(method, params);
  settle();
  return reply_to(id);
}

JsonView Client::reply_to(int id) const {
  std::vector<JsonView> replies = messages;
  std::erase_if(replies, [&](const JsonView& message) { return message["id"].dump() != std::to_string(id); });
  REQUIRE(replies.size() <= 1);
  return replies.empty() ? JsonView() : replies[0];
}

void Client::open(const std::string& marked, const std::string& address) {
  document_ = Marked(marked);
  uri = address;
  notify("textDocument/didOpen", formatted(R"({{"textDocument":{{"uri":{},"languageId":"","version":{},"text":{}}}}})",
                                           to_json(uri), ++version_, to_json(document_.text)));
  settle(false);
}

void Client::change(const std::string& changes) {
  notify("textDocument/didChange", formatted(R"({{"textDocument":{{"uri":{},"version":{}}},"contentChanges":[{}]}})",
                                             to_json(uri), version_ += 2, changes));
}

JsonView Client::ask(std::string_view method, const std::string& more) {
  const SourceFile file{SourceFile::Role::main, {}, document_.text, LineIndex(document_.text), {}};
  const lsp::Range range =
      range_of(file, document_.ranges.empty() ? ByteRange{0, size32(file.text)} : document_.ranges[0], utf16);
  const JsonView reply =
      request(includes(method, "/") && !method.starts_with("semantic") ? std::string(method)
                                                                       : "textDocument/" + std::string(method),
              formatted(R"({{"textDocument":{{"uri":{}}},"position":{},"range":{}{}{}}})", to_json(uri),
                        to_json(range.start), to_json(range), more.empty() ? "" : ",", more));
  return reply["error"].exists() ? reply["error"] : reply["result"];
}

std::vector<JsonView> Client::sent(std::string_view method) const {
  std::vector<JsonView> found;
  for (const JsonView& message : messages) {
    if (message["method"].is_string() && message["method"].string() == method) found.push_back(message["params"]);
  }
  return found;
}

std::vector<JsonView> Client::diagnostics(const std::string& address) const {
  std::vector<JsonView> all = sent("textDocument/publishDiagnostics");
  std::erase_if(all, [&](const JsonView& each) { return each["uri"].string() != (address.empty() ? uri : address); });
  REQUIRE_FALSE(all.empty());
  return all.back()["diagnostics"].array();
}

ByteRange Client::bytes_of(const JsonView& range) const {
  const LineIndex lines(document_.text);
  const auto decoded = lsp::decode<lsp::Range>(range);
  return {offset_of(document_.text, lines, decoded.start, utf16), offset_of(document_.text, lines, decoded.end, utf16)};
}

std::string Client::text_at(const JsonView& range) const { return std::string(bytes_of(range).in(document_.text)); }

std::string Client::edited(const JsonView& edits) const {
  std::vector<TextEdit> all;
  for (const JsonView& edit : edits.array()) all.push_back({bytes_of(edit["range"]), edit["newText"].string()});
  return apply_edits(document_.text, all);
}

}  // namespace gls::test
