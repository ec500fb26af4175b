#pragma once

#include "session/channel.h"
#include "session/handlers.h"
#include "session/workspace.h"

namespace gls {

/// Answers the requests about documents, on the loop or on a worker. Each gets exactly one reply, and is answered from
/// the text as it was when it came. An exception fails its own request and nothing else.
class Requests {
 public:
  Requests(const Host& host, Channel& channel, Workspace& workspace)
      : host_(host), channel_(channel), workspace_(workspace), handlers_(make_handlers()) {}

  void handle(const rpc::Message& message);
  /// By the request's id, or by its progress token; both as JSON.
  void cancel(const std::string& id_or_token);
  /// Gives up the edits that are being made for an older text of the document.
  void outdate(const std::string& key);
  /// What gets to its end all the same is still answered.
  void stop_searches();
  bool is_busy() const { return !running_.empty(); }
  std::function<void()> on_progress;

 private:
  struct Running {
    std::string id;
    /// The document, if an edit of it voids the answer.
    std::string key;
    /// Its edits may be in other documents too.
    bool edits_any = false;
    /// Its reply is an error, whatever comes of it.
    std::atomic<bool> unwanted = false;
    std::atomic<bool> cancelled = false;
    bool outdated = false;
    bool finished = false;
    std::string progress_token;
    bool progress_asked = false;
    bool progress_begun = false;
  };
  using SharedRunning = std::shared_ptr<Running>;

  void start(const rpc::Message& message, Call call, Context context);
  void finish(const SharedRunning& running, const std::string& reply);
  void report_progress(const SharedRunning& running, const std::string& text, int percent);
  void send_progress(const Running& running, std::string_view kind, std::string_view text, int percent) const;

  const Host& host_;
  Channel& channel_;
  Workspace& workspace_;
  StringMap<Handler> handlers_;
  std::vector<SharedRunning> running_;
  std::uint64_t tokens_ = 0;
};

/// The error reply for the exception that is being handled.
std::string reply_for_exception(const std::string& id);

}  // namespace gls
