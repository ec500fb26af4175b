#pragma once

#include <functional>
#include <string>

namespace gls {

/// What a Session needs from its surroundings. The session's state belongs to one thread, the loop; tests give it a
/// host that runs everything on their own thread, when they say so.
struct Host {
  using Task = std::function<void()>;

  /// Writes one message. Called on the loop only.
  std::function<void(const std::string&)> send;
  /// Runs a task on the loop, after those that are waiting. May be called from any thread.
  std::function<void(Task)> post;
  /// Runs a task on the loop once the user has paused. A later call drops a task that has not run yet.
  std::function<void(Task)> when_idle;
  /// Each runs a task on a worker. Requests do not wait for reviews.
  std::function<void(Task)> run_request;
  std::function<void(Task)> run_review;
  /// Ends the process when the one with this id is gone.
  std::function<void(std::int64_t)> watch_process;
  std::function<void(int)> exit;
};

}  // namespace gls
