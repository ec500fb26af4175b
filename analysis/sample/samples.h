#pragma once

#include <atomic>

#include "document/analysis.h"
#include "sample/sample_options.h"
#include "support/progress.h"

namespace gls {

struct Samples {
  /// `parse` accepts each, unless it stops at its limit.
  std::vector<std::string> texts;
  /// The sentences that were left out, as no text for them was found that it accepts.
  std::size_t unspelled = 0;
  /// The alternatives and rounds that a cover misses, as a sentence for one would be very long.
  std::size_t too_long = 0;
};

/// Throws LimitExceeded and Cancelled.
Samples make_samples(const Analysis& analysis, const SampleOptions& options,
                     const std::atomic<bool>* cancelled = nullptr, const Progress& progress = {});

}  // namespace gls
