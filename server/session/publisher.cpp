#include "session/publisher.h"

#include <utility>

#include "features/features.h"
#include "lsp/uri.h"
#include "support/errors.h"

namespace gls {
namespace {

/// With more conflicts than this, their examples are sent before the searches begin.
constexpr std::size_t few_conflicts = 30;

}  // namespace

void Publisher::mark(const std::string& key) {
  cancel(key);
  if (marked_.empty()) host_.post([this] { flush(); });
  marked_.insert(key);
}

void Publisher::cancel(const std::string& key) {
  if (const auto entry = running_.extract(key)) *entry.mapped() = true;
  held_.erase(key);
  unexplained_.erase(key);
}

void Publisher::clear(const std::string& uri) {
  cancel(lsp::normalise_uri(uri));
  channel_.notify("textDocument/publishDiagnostics", to_json(lsp::PublishDiagnosticsParams{uri, std::nullopt, {}}));
}

void Publisher::stop_explaining() {
  explaining_ = false;
  unexplained_.clear();
  for (const auto& [key, flag] : running_) *flag = !held_.contains(key);
}

void Publisher::stop() {
  while (!held_.empty()) cancel(std::string(*held_.begin()));
}

void Publisher::flush() {
  for (const std::string& key : std::exchange(marked_, {})) {
    try {
      const auto context = workspace_.find(key) != nullptr ? workspace_.context(key) : std::nullopt;
      if (!context) continue;
      if (Review::is_needed(*context->analysis)) {
        held_.insert(key);
        review(key, *context, Depth::essential);
      } else {
        publish(*context, context->analysis->findings());
        explain_when_idle(key, *context);
      }
    } catch (const std::exception& error) {
      channel_.show_message(
          Channel::Level::error,
          std::string("grammar-ls could not analyse this text, so its findings are out of date: ") + cause_of(error));
    }
  }
  on_progress();
}

void Publisher::publish(const Context& context, std::vector<const Finding*> findings) const {
  channel_.notify("textDocument/publishDiagnostics",
                  to_json(lsp::PublishDiagnosticsParams{context.uri, context.version,
                                                        make_diagnostics(context, std::move(findings))}));
}

void Publisher::explain_when_idle(const std::string& key, const Context& context) {
  if (!explaining_ || context.analysis->is_ll1()) return;
  unexplained_.insert(key);
  host_.when_idle([this] {
    for (const std::string& each : std::exchange(unexplained_, {})) {
      const auto now = workspace_.context(each);
      const std::size_t conflicts = now ? Review::count_conflicts(*now->analysis, !is_for_lr(now->grammar())) : 0;
      if (now && conflicts > 0) review(each, *now, conflicts > few_conflicts ? Depth::examples : Depth::searches);
    }
  });
}

void Publisher::review(const std::string& key, const Context& context, Depth depth) {
  const Flag cancelled = running_[key] = std::make_shared<std::atomic<bool>>(false);
  (depth == Depth::essential ? host_.run_request : host_.run_review)([this, key, context, depth, cancelled] {
    // The review points into its analysis, so the two are kept together.
    struct Reviewed {
      SharedAnalysis analysis;
      Review review;
    };
    std::shared_ptr<const Review> result;
    std::string failure;
    try {
      if (*cancelled) return;
      const std::shared_ptr<const Reviewed> both(
          new Reviewed{context.analysis, Review(*context.analysis, {.depth = depth, .cancelled = cancelled.get()})});
      result = {both, &both->review};
    } catch (const std::exception& error) {
      failure = cause_of(error);
    }
    host_.post([this, key, context, depth, cancelled, result, failure] {
      if (*cancelled) return;
      if (!result) channel_.log("A review failed: " + failure);
      finish_review(key, context, depth, result);
    });
  });
}

void Publisher::finish_review(const std::string& key, Context context, Depth depth,
                              std::shared_ptr<const Review> result) {
  running_.erase(key);
  held_.erase(key);
  if (result || depth == Depth::essential) publish(context, result ? result->findings() : context.analysis->findings());
  if (result) {
    context.review = workspace_.find(key)->review = std::move(result);
    if (depth == Depth::essential) explain_when_idle(key, context);
    if (depth == Depth::examples) review(key, context, Depth::searches);
  }
  on_progress();
}

}  // namespace gls
