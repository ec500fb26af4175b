#pragma once

#include <atomic>
#include <cstddef>
#include <exception>

namespace gls {

/// Thrown out of a search whose caller no longer wants the result.
class Cancelled : public std::exception {
 public:
  const char* what() const noexcept override { return "cancelled"; }
};

/// The steps that a search may still take. Counting steps and not time keeps results repeatable.
class Budget {
 public:
  explicit Budget(std::size_t steps, const std::atomic<bool>* cancelled = nullptr)
      : left_(steps), cancelled_(cancelled) {}
  /// At most `steps` of those of `whole`, which pays for them too and must outlive this.
  Budget(std::size_t steps, Budget& whole) : left_(steps), cancelled_(whole.cancelled_), whole_(&whole) {}

  /// One that costs this budget nothing, and is cancelled with it.
  Budget apart(std::size_t steps) const { return Budget(steps, cancelled_); }

  /// Returns whether there were that many steps left. Throws Cancelled.
  bool spend(std::size_t steps = 1) {
#ifdef __EMSCRIPTEN__
    constexpr std::size_t steps_between = 20'000;
    if (cancelled_ != nullptr && whole_ == nullptr && (since_giving_way += steps) > steps_between) {
      since_giving_way = 0;
      give_way();
    }
#endif
    if (cancelled_ != nullptr && cancelled_->load(std::memory_order_relaxed)) throw Cancelled();
    left_ = left_ > steps && (whole_ == nullptr || whole_->spend(steps)) ? left_ - steps : 0;
    return left_ > 0;
  }
  bool exhausted() const { return left_ == 0 || (whole_ != nullptr && whole_->exhausted()); }
  std::size_t left() const { return left_; }

#ifdef __EMSCRIPTEN__
  /// With one thread, a search that can be cancelled must let others run, or nobody could cancel it.
  static inline void (*give_way)() = [] {};
  static inline std::size_t since_giving_way = 0;
#endif

 private:
  std::size_t left_;
  const std::atomic<bool>* cancelled_;
  Budget* whole_ = nullptr;
};

}  // namespace gls
