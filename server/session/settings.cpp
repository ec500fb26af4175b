#include "session/settings.h"

#include "output/version.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

/// As a directive would spell it; empty for a setting that is left to detection.
std::string value_of(const JsonView& json) {
  if (json.is_null()) return "";
  if (json.is_bool()) return json.is_true() ? "yes" : "no";
  if (json.is_string()) return json.string() == "auto" ? "" : std::string(trim(json.string()));
  if (!json.is_array()) return json.dump();
  std::vector<std::string> values;
  for (const JsonView& element : json.elements()) values.push_back(value_of(element));
  return join(values, ",");
}

JsonView section_of(const JsonView& json) { return json[program_name].is_object() ? json[program_name] : json; }

}  // namespace

bool has_settings(const JsonView& json) {
  return any_of(section_of(json).keys(), [](const std::string& key) {
    return is_listed(key, "inlayHints codeLens importPath maxFindings") ||
           any_of(describe_options(), [&](const OptionDescription& option) { return option.name == key; });
  });
}

Settings read_settings(const JsonView& initial, const JsonView& later, std::vector<std::string>& errors) {
  const auto setting = [&](std::string_view name) {
    return section_of(section_of(later)[name].exists() ? later : initial)[name];
  };
  Settings settings;
  for (const OptionDescription& option : describe_options()) {
    const std::string value = value_of(setting(option.name));
    if (auto error = value.empty() ? std::nullopt : settings.options.set(option.name, value))
      errors.push_back(std::move(*error));
  }
  for (const auto& [name, flag] :
       {std::pair("inlayHints", &settings.inlay_hints), std::pair("codeLens", &settings.code_lens)}) {
    if (setting(name).is_bool()) *flag = setting(name).is_true();
    if (!setting(name).is_bool() && !setting(name).is_null())
      errors.push_back(in_backticks(name) + " must be true or false.");
  }
  const JsonView folders = setting("importPath");
  if (folders.is_array() && all_of(folders.elements(), [](const JsonView& folder) { return folder.is_string(); })) {
    for (const JsonView& folder : folders.elements()) settings.import_path.emplace_back(folder.string());
  } else if (!folders.is_null()) {
    errors.emplace_back("`importPath` must be a list of folders.");
  }
  if (const JsonView most = setting("maxFindings"); most.is_integer() && most.integer() > 0) {
    settings.max_findings = static_cast<std::size_t>(most.integer());
  } else if (!most.is_null()) {
    errors.emplace_back("`maxFindings` must be a number above 0.");
  }
  return settings;
}

}  // namespace gls
