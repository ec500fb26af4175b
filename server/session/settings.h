#pragma once

#include <string>
#include <vector>

#include "json/view.h"
#include "notation/options.h"

namespace gls {

/// The editor's settings under `grammar-ls`.
struct Settings {
  Options options;
  /// Folders to look for imports in. A relative one counts from each folder of the workspace.
  std::vector<std::string> import_path;
  std::size_t max_findings = 200;
  bool inlay_hints = true;
  bool code_lens = false;
  bool operator==(const Settings&) const = default;
};

/// Each JSON is the section, or an object that holds it. What `later` does not name is as in `initial`. A wrong value
/// is left at its default and described in `errors`.
Settings read_settings(const JsonView& initial, const JsonView& later, std::vector<std::string>& errors);
/// Whether it names any of ours.
bool has_settings(const JsonView& json);

}  // namespace gls
