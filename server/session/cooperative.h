#pragma once

#include <array>
#include <deque>

#include "session/session.h"

namespace gls {

/// Runs a Session on a single thread. Work that would run on a worker is interrupted now and then, at give_way(), for
/// all that is more urgent: so a hover is answered, and a cancellation is heard, in the middle of a search.
class CooperativeRunner {
 public:
  /// `host` has all but its members that take tasks. `wants_idle` asks for a call of idle() once the user has paused.
  /// `fetch` hands the session the messages that are waiting, where that can be done without returning.
  CooperativeRunner(Host host, std::function<void()> wants_idle, std::function<void()> fetch);

  /// Each only queues its work.
  void receive(rpc::Frame frame);
  void end_of_input();
  void idle();

  /// Until nothing is left to do.
  void run();
  /// For a long task to call. It does nothing on the loop.
  void give_way();

 private:
  /// From the most urgent.
  enum Queue : std::uint8_t { loop, requests, reviews, none };

  Host complete(Host host);
  /// Runs the tasks that are more urgent than `bound`.
  void run_above(Queue bound);

  std::function<void()> wants_idle_;
  std::function<void()> fetch_;
  std::array<std::deque<Host::Task>, none> queues_;
  Host::Task when_idle_;
  Queue running_ = none;
  Session session_;
};

}  // namespace gls
