#pragma once

#include <map>

#include "lsp/results.h"
#include "rpc/message.h"
#include "session/host.h"

namespace gls {

/// The messages that the server sends of its own accord, and the answers to its requests. Used on the loop only.
class Channel {
 public:
  explicit Channel(const Host& host) : host_(host) {}

  void notify(std::string_view method, std::string_view params) const {
    host_.send(rpc::make_notification(method, params));
  }
  /// `answered` is given the result, which does not exist if the client failed.
  void request(std::string_view method, std::string_view params, std::function<void(const JsonView&)> answered = {});
  void on_response(const rpc::Message& message);

  enum class Level { error = 1, warning, info };
  void show_message(Level level, std::string_view text) const { tell("window/showMessage", level, text); }
  void log(std::string_view text) const { tell("window/logMessage", Level::error, text); }
  void apply_edit(std::string_view label, const lsp::WorkspaceEdit& edit);

 private:
  void tell(std::string_view method, Level level, std::string_view text) const;

  const Host& host_;
  std::uint64_t requests_ = 0;
  std::map<std::string, std::function<void(const JsonView&)>> waiting_;
};

}  // namespace gls
