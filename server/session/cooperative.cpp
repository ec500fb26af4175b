#include "session/cooperative.h"

#include <utility>

namespace gls {

CooperativeRunner::CooperativeRunner(Host host, std::function<void()> wants_idle, std::function<void()> fetch)
    : wants_idle_(std::move(wants_idle)), fetch_(std::move(fetch)), session_(complete(std::move(host))) {}

Host CooperativeRunner::complete(Host host) {
  host.post = [this](Host::Task task) { queues_[loop].push_back(std::move(task)); };
  host.run_request = [this](Host::Task task) { queues_[requests].push_back(std::move(task)); };
  host.run_review = [this](Host::Task task) { queues_[reviews].push_back(std::move(task)); };
  host.when_idle = [this](Host::Task task) {
    when_idle_ = std::move(task);
    wants_idle_();
  };
  return host;
}

void CooperativeRunner::receive(rpc::Frame frame) {
  queues_[loop].emplace_back([this, frame = std::move(frame)] { session_.receive(frame); });
}

void CooperativeRunner::end_of_input() {
  queues_[loop].emplace_back([this] { session_.end_of_input(); });
}

void CooperativeRunner::idle() {
  if (when_idle_) queues_[loop].push_back(std::exchange(when_idle_, nullptr));
}

void CooperativeRunner::run() { run_above(none); }

void CooperativeRunner::give_way() {
  if (running_ == requests || running_ == reviews) run_above(running_);
}

void CooperativeRunner::run_above(Queue bound) {
  for (;;) {
    if (queues_[loop].empty()) fetch_();
    std::size_t next = loop;
    while (next < bound && queues_[next].empty()) ++next;
    if (next == bound) return;
    const Host::Task task = std::move(queues_[next].front());
    queues_[next].pop_front();
    running_ = static_cast<Queue>(next);
    task();
    running_ = bound;
  }
}

}  // namespace gls
