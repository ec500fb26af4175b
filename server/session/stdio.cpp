// The threads of the server. One reads the standard input and blocks there, since Asio cannot wait on every kind of
// pipe; one runs the loop, which owns all state and writes whole frames; the workers see immutable snapshots only.
#include "session/stdio.h"

#include <array>
#include <asio/executor_work_guard.hpp>
#include <asio/io_context.hpp>
#include <asio/post.hpp>
#include <asio/steady_timer.hpp>
#include <asio/thread_pool.hpp>
#include <cstdlib>
#include <future>
#include <thread>

#undef pascal  // Asio brings it from the headers of Windows.

#include "platform/platform.h"
#include "session/session.h"
#include "support/errors.h"

namespace gls {
namespace {

using namespace std::chrono_literals;

/// The reader may be blocked for ever and a worker may be in the middle of a search, so nothing is joined.
[[noreturn]] void leave(int status) { std::_Exit(status); }

/// For what nothing catches, such as a thread that cannot be started. Unwinding would wait for the other threads.
[[noreturn]] void leave_with_cause() try {
  if (const std::exception_ptr error = std::current_exception()) std::rethrow_exception(error);
  std::abort();
} catch (const std::exception& error) {
  platform::write(platform::Stream::error, "grammar-ls: the server cannot go on: ");
  platform::write(platform::Stream::error, cause_of(error));
  platform::write(platform::Stream::error, "\n");
  leave(2);
}

/// On a thread of its own, as the loop may be blocked writing to a pipe that the client's children keep open.
void watch_process(std::int64_t id) {
  // A process that cannot be seen now is in another container or machine, and will never be seen.
  if (!platform::process_exists(id)) return;
  std::thread([id] {
    while (platform::process_exists(id)) std::this_thread::sleep_for(500ms);
    leave(1);
  }).detach();
}

void read_frames(asio::io_context& loop, Session& session) {
  constexpr std::size_t most_queued_bytes = std::size_t{8} << 20U;
  rpc::FrameDecoder decoder;
  std::array<char, 65536> buffer{};
  std::size_t queued = 0;
  while (const std::size_t size = platform::read_input(buffer)) {
    std::vector<rpc::Frame> frames = decoder.feed({buffer.data(), size});
    queued += size;
    if (frames.empty()) continue;
    asio::post(loop, [&session, frames = std::move(frames)] {
      for (const rpc::Frame& frame : frames) session.receive(frame);
    });
    if (queued < most_queued_bytes) continue;
    // Lets the loop catch up, so that a flood of messages does not fill the memory.
    const auto caught_up = std::make_shared<std::promise<void>>();
    std::future<void> done = caught_up->get_future();
    asio::post(loop, [caught_up] { caught_up->set_value(); });
    done.wait_for(2s);
    queued = 0;
  }
  asio::post(loop, [&session] { session.end_of_input(); });
}

}  // namespace

int serve_stdio(std::optional<std::int64_t> client_process) {
  std::set_terminate(leave_with_cause);
  asio::io_context loop;
  asio::steady_timer idle(loop);
  asio::thread_pool requests(3);
  asio::thread_pool reviews(1);
  asio::post(reviews, platform::lower_thread_priority);

  Host host;
  host.send = [](const std::string& body) {
    if (platform::write(platform::Stream::output, rpc::frame(body)) != platform::Written::all) leave(1);
  };
  host.post = [&](Host::Task task) { asio::post(loop, std::move(task)); };
  host.when_idle = [&](Host::Task task) {
    idle.expires_after(120ms);
    idle.async_wait([task = std::move(task)](const std::error_code& replaced) {
      if (!replaced) task();
    });
  };
  host.run_request = [&](Host::Task task) { asio::post(requests, std::move(task)); };
  host.run_review = [&](Host::Task task) { asio::post(reviews, std::move(task)); };
  host.watch_process = watch_process;
  host.exit = leave;
  Session session(std::move(host));

  if (client_process) watch_process(*client_process);
  const auto keep_running = asio::make_work_guard(loop);
  std::thread([&] { read_frames(loop, session); }).detach();
  loop.run();
  leave(1);
}

}  // namespace gls
