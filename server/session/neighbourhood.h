#pragma once

#include <mutex>

#include "session/texts.h"

namespace gls {

/// The symbols of the workspace's closed files are kept, as they are asked for at each letter typed.
struct ClosedFiles {
  struct File {
    std::int64_t written = 0;
    std::vector<lsp::Symbol> symbols;
  };
  std::mutex mutex;
  std::map<std::string, File> by_key;
};

/// The neighbours of the document `key`, with the open documents as they are now. They can go to a worker, where
/// reading many files throws Cancelled once the flag is set.
Neighbours make_neighbours(Texts texts, std::map<std::string, Context> open, std::shared_ptr<ClosedFiles> closed,
                           std::string key, const std::atomic<bool>& cancelled);

}  // namespace gls
