// JSON-RPC 2.0 envelopes.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>

#include "json/view.h"

namespace gls::rpc {

enum class ErrorCode {
  parse_error = -32700,
  invalid_request = -32600,
  method_not_found = -32601,
  invalid_params = -32602,
  internal_error = -32603,
  server_not_initialized = -32002,
  request_cancelled = -32800,
  content_modified = -32801,
  request_failed = -32803,
};

/// Thrown by a handler to fail its request.
class Error : public std::runtime_error {
 public:
  Error(ErrorCode error_code, const std::string& message) : std::runtime_error(message), code(error_code) {}
  ErrorCode code;
};

struct Message {
  enum class Kind { request, notification, response, invalid };
  Kind kind = Kind::invalid;
  /// As JSON, so that it is echoed unchanged.
  std::string id = "null";
  std::string method;
  /// Of a response, the result.
  JsonView params;
  /// Why it is invalid.
  std::optional<Error> error;
};

Message parse_message(std::string_view body);

// `id`, `result` and `params` are JSON.
std::string make_response(std::string_view id, std::string_view result);
std::string make_error(std::string_view id, const Error& error);
std::string make_notification(std::string_view method, std::string_view params);
std::string make_request(std::string_view id, std::string_view method, std::string_view params);

}  // namespace gls::rpc
