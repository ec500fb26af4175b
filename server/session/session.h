#pragma once

#include "rpc/framing.h"
#include "session/publisher.h"
#include "session/requests.h"

namespace gls {

/// One client's conversation: the life cycle, and the routing of its messages. Every member is called on the loop.
class Session {
 public:
  explicit Session(Host host) : host_(std::move(host)) {}
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  void receive(const rpc::Frame& frame);
  /// Exits once the requests that were accepted are answered, or their searches cancelled.
  void end_of_input();

 private:
  /// What exists from `initialize` on.
  struct Services {
    Services(Session& session, const lsp::InitializeParams& params);
    Workspace workspace;
    Publisher publisher;
    Requests requests;
  };

  void handle_request(const rpc::Message& message);
  void handle_notification(const rpc::Message& message);
  void register_interests();
  void fetch_settings();
  void apply_settings(const JsonView& json);
  /// For when a document means something else though its text is the same.
  void refresh_views();
  void wind_down();
  void leave_when_done();

  Host host_;
  Channel channel_{host_};
  std::unique_ptr<Services> services_;
  JsonView initial_settings_;
  std::vector<std::string> told_of_settings_;
  /// The reply to `shutdown` waits for the replies before it.
  std::optional<std::string> shutdown_id_;
  bool shut_down_ = false;
  bool leaving_ = false;
};

}  // namespace gls
