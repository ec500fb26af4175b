#pragma once

#include <set>

#include "session/channel.h"
#include "session/workspace.h"

namespace gls {

/// Sends each document's diagnostics: at once those of its analysis, and after a pause those of deeper reviews.
///
/// An edit only marks its document. The work is done by a task that queues behind the messages that have come in, so a
/// burst of edits is analysed once, with no fixed delay. A review whose text is out of date is cancelled and dropped.
class Publisher {
 public:
  Publisher(const Host& host, Channel& channel, Workspace& workspace)
      : host_(host), channel_(channel), workspace_(workspace) {}

  void mark(const std::string& key);
  /// Clears the diagnostics of a document that was closed.
  void clear(const std::string& uri);
  /// Cancels the reviews that only add explanations, and starts no more.
  void stop_explaining();
  /// Cancels the other reviews too, whose diagnostics are then never sent.
  void stop();
  /// Whether diagnostics are still owed for some text.
  bool is_busy() const { return !marked_.empty() || !held_.empty(); }
  /// Called on the loop whenever it may have stopped being busy.
  std::function<void()> on_progress;

 private:
  using Flag = std::shared_ptr<std::atomic<bool>>;

  void flush();
  void cancel(const std::string& key);
  void publish(const Context& context, std::vector<const Finding*> findings) const;
  void review(const std::string& key, const Context& context, Depth depth);
  void finish_review(const std::string& key, Context context, Depth depth, std::shared_ptr<const Review> result);
  void explain_when_idle(const std::string& key, const Context& context);

  const Host& host_;
  Channel& channel_;
  Workspace& workspace_;
  std::set<std::string> marked_;
  /// Documents whose first diagnostics wait for a review, as it changes which findings there are.
  std::set<std::string> held_;
  std::set<std::string> unexplained_;
  std::map<std::string, Flag> running_;
  bool explaining_ = true;
};

}  // namespace gls
