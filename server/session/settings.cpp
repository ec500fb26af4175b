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

}  // namespace

Settings read_settings(const JsonView& json, std::vector<std::string>& errors) {
  const JsonView section = json[program_name].is_object() ? json[program_name] : json;
  Settings settings;
  for (const OptionDescription& option : describe_options()) {
    const std::string value = value_of(section[option.name]);
    if (auto error = value.empty() ? std::nullopt : settings.options.set(option.name, value))
      errors.push_back(std::move(*error));
  }
  for (const auto& [name, flag] :
       {std::pair("inlayHints", &settings.inlay_hints), std::pair("codeLens", &settings.code_lens)}) {
    if (section[name].is_bool()) *flag = section[name].is_true();
    if (!section[name].is_bool() && !section[name].is_null())
      errors.push_back(in_backticks(name) + " must be true or false.");
  }
  const JsonView folders = section["importPath"];
  if (folders.is_array() && all_of(folders.elements(), [](const JsonView& folder) { return folder.is_string(); })) {
    for (const JsonView& folder : folders.elements()) settings.import_path.emplace_back(folder.string());
  } else if (!folders.is_null()) {
    errors.emplace_back("`importPath` must be a list of folders.");
  }
  if (const JsonView most = section["maxFindings"]; most.is_integer() && most.integer() > 0) {
    settings.max_findings = static_cast<std::size_t>(most.integer());
  } else if (!most.is_null()) {
    errors.emplace_back("`maxFindings` must be a number above 0.");
  }
  return settings;
}

}  // namespace gls
