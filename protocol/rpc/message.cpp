#include "rpc/message.h"

#include "json/writer.h"

namespace gls::rpc {
namespace {

template <typename Fill>
std::string envelope(std::string_view id, Fill fill) {
  JsonWriter json;
  json.object([&] {
    json.field("jsonrpc", "2.0");
    if (!id.empty()) json.key("id").raw(id);
    fill(json);
  });
  return json.take();
}

}  // namespace

Message parse_message(std::string_view body) {
  Message message;
  const auto invalid = [&](ErrorCode code, const std::string& why) {
    message.error = Error(code, why);
    return message;
  };
  JsonView json;
  try {
    json = JsonView::parse(body);
  } catch (const JsonError& error) {
    return invalid(ErrorCode::parse_error, error.what());
  }
  if (!json.is_object()) return invalid(ErrorCode::invalid_request, "a message must be a JSON object");
  const JsonView id = json["id"];
  if (id.is_integer() || id.is_string()) message.id = id.dump();
  if (!json["method"].exists() && (json["result"].exists() || json["error"].exists())) {
    message.kind = Message::Kind::response;
    message.params = json["result"];
    return message;
  }
  if (json["jsonrpc"].dump() != "\"2.0\"") return invalid(ErrorCode::invalid_request, "`jsonrpc` must be \"2.0\"");
  if (!json["method"].is_string()) return invalid(ErrorCode::invalid_request, "`method` must be a string");
  if (id.exists() && message.id == "null")
    return invalid(ErrorCode::invalid_request, "`id` must be an integer or a string");
  message.kind = id.exists() ? Message::Kind::request : Message::Kind::notification;
  message.method = json["method"].string();
  message.params = json["params"];
  return message;
}

std::string make_response(std::string_view id, std::string_view result) {
  return envelope(id, [&](JsonWriter& json) { json.key("result").raw(result); });
}

std::string make_error(std::string_view id, const Error& error) {
  return envelope(id, [&](JsonWriter& json) {
    json.key("error").object([&] {
      json.field("code", error.code);
      json.field("message", error.what());
    });
  });
}

std::string make_notification(std::string_view method, std::string_view params) {
  return make_request({}, method, params);
}

std::string make_request(std::string_view id, std::string_view method, std::string_view params) {
  return envelope(id, [&](JsonWriter& json) {
    json.field("method", method);
    if (!params.empty()) json.key("params").raw(params);
  });
}

}  // namespace gls::rpc
