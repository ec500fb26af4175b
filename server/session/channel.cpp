#include "session/channel.h"
#include "present/escaping.h"

namespace gls {

void Channel::request(std::string_view method, std::string_view params, std::function<void(const JsonView&)> answered) {
  const std::string id = to_json("grammar-ls/" + std::to_string(++requests_));
  if (answered) waiting_[id] = std::move(answered);
  host_.send(rpc::make_request(id, method, params));
}

void Channel::on_response(const rpc::Message& message) {
  if (const auto entry = waiting_.extract(message.id)) entry.mapped()(message.params);
}

void Channel::tell(std::string_view method, Level level, std::string_view text) const {
  JsonWriter json;
  json.object([&] {
    json.field("type", level);
    json.field("message", without_links(plain_message(text)));
  });
  notify(method, json.take());
}

void Channel::apply_edit(std::string_view label, const lsp::WorkspaceEdit& edit) {
  JsonWriter json;
  json.object([&] {
    json.field("label", label);
    json.field("edit", edit);
  });
  request("workspace/applyEdit", json.take());
}

}  // namespace gls
