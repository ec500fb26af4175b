#pragma once

#include <chrono>

#include "cli/console.h"
#include "support/format.h"
#include "support/progress.h"
#include "text/strings.h"

namespace gls {

/// A line on a terminal that shows how far a long run is, and is wiped at its end. A short run shows nothing.
class ProgressLine {
 public:
  explicit ProgressLine(const Console& console) : console_(console) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (shown_) console_.error("\r\x1b[K");
  }

  /// It must not outlive the line.
  Progress teller() {
    return [this](std::string_view what, int percent) { update(what, percent); };
  }

 private:
  void update(std::string_view what, int percent) {
    const auto now = std::chrono::steady_clock::now();
    if (!console_.interactive || now < next_) return;
    next_ = now + std::chrono::milliseconds(100);
    shown_ = true;
    console_.error(formatted("\r\x1b[K{:>3}% {}", percent, printable(abbreviated(what))));
  }

  const Console& console_;
  std::chrono::steady_clock::time_point next_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(300);
  bool shown_ = false;
};

}  // namespace gls
