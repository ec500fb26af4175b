#pragma once

#include "features/context.h"
#include "support/containers.h"

namespace gls {

/// A request whose parameters have been decoded.
struct Call {
  enum class Place {
    loop,
    worker,
    /// On a worker; and its answer is void once the text has changed.
    worker_for_edits,
  };
  Place place = Place::loop;
  /// Empty if it is about no document.
  std::string uri;
  bool needs_neighbours = false;
  /// Gives the result as JSON.
  std::function<std::string(const Context&, const Neighbours&)> run;
};

/// Throws JsonError.
using Handler = std::function<Call(const JsonView& params)>;

/// By method.
StringMap<Handler> make_handlers();
/// The result of `initialize`, as JSON.
std::string describe_server(const lsp::ClientCapabilities& client);

}  // namespace gls
