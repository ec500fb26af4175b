#include "json/view.h"

#include <charconv>
#include <nlohmann/json.hpp>

#include "json/writer.h"

namespace gls {
namespace {

void check_size(std::string_view text) {
  std::size_t depth = 0;
  std::size_t values = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"') in_string = !in_string;
    if (in_string) {
      i += c == '\\' ? 1 : 0;
    } else if (c == '[' || c == '{' || c == ',') {
      if (c != ',' && ++depth > JsonView::most_nesting)
        throw JsonError("the JSON is nested deeper than the limit of 200");
      if (++values > JsonView::most_values) throw JsonError("the JSON is over the limit of 2000000 values");
    } else if ((c == ']' || c == '}') && depth > 0) {
      --depth;
    }
  }
}

/// The code unit of a `\uXXXX` escape at the start of `text`, or 0.
unsigned escaped_unit(std::string_view text) {
  unsigned unit = 0;
  if (text.size() >= 6 && text.starts_with("\\u")) std::from_chars(text.data() + 2, text.data() + 6, unit, 16);
  return unit;
}

std::string mend_unicode(std::string_view text) {
  std::string mended;
  while (!text.empty()) {
    const unsigned unit = escaped_unit(text);
    const bool surrogate = (unit & 0xF800U) == 0xD800;
    const bool pair = surrogate && unit < 0xDC00 && (escaped_unit(text.substr(6)) & 0xFC00U) == 0xDC00;
    const std::size_t size = pair ? 12 : surrogate ? 0 : text.starts_with("\\\\") ? 2 : utf8_sequence_size(text);
    mended += size == 0 ? "\\ufffd" : text.substr(0, size);
    text.remove_prefix(size > 0 ? size : surrogate ? 6 : 1);
  }
  return mended;
}

}  // namespace

JsonView JsonView::parse(std::string_view text) {
  check_size(text);
  auto document = std::make_shared<nlohmann::json>(nlohmann::json::parse(text, nullptr, false));
  try {
    if (document->is_discarded()) *document = nlohmann::json::parse(mend_unicode(text));
  } catch (const nlohmann::json::exception& error) {
    throw JsonError(std::string(std::string_view(error.what()).substr(0, 300)));
  }
  JsonView view;
  view.value_ = std::move(document);
  return view;
}

JsonView JsonView::child(const nlohmann::json* value, std::string_view name) const {
  JsonView view;
  if (value != nullptr) view.value_ = {value_, value};
  view.name_ = name;
  return view;
}

JsonView JsonView::operator[](std::string_view key) const {
  if (!is_object()) return child(nullptr, key);
  const auto found = value_->find(std::string(key));
  return child(found == value_->end() ? nullptr : &*found, key);
}

JsonView JsonView::at(std::size_t index) const {
  return child(is_array() && index < value_->size() ? &(*value_)[index] : nullptr, name_);
}

std::vector<JsonView> JsonView::elements() const {
  std::vector<JsonView> views;
  for (std::size_t i = 0; is_array() && i < value_->size(); ++i) views.push_back(at(i));
  return views;
}

std::vector<std::string> JsonView::keys() const {
  std::vector<std::string> names;
  if (!is_object()) return names;
  for (const auto& member : value_->items()) names.push_back(member.key());
  return names;
}

bool JsonView::is_null() const { return !value_ || value_->is_null(); }
bool JsonView::is_true() const { return is_bool() && value_->get<bool>(); }
bool JsonView::is_bool() const { return value_ && value_->is_boolean(); }
bool JsonView::is_string() const { return value_ && value_->is_string(); }
bool JsonView::is_integer() const { return value_ && value_->is_number_integer(); }
bool JsonView::is_array() const { return value_ && value_->is_array(); }
bool JsonView::is_object() const { return value_ && value_->is_object(); }

void JsonView::fail(std::string_view expected) const {
  throw JsonError(
      std::string("`").append(name_).append(exists() ? "` must be " : "` is missing: it must be ").append(expected));
}

const std::string& JsonView::string() const {
  if (!is_string()) fail("a string");
  return value_->get_ref<const std::string&>();
}

std::int64_t JsonView::integer() const {
  // JavaScript clients write "the end of the line" as Number.MAX_VALUE.
  constexpr double huge = 9e15;
  if (!value_ || !value_->is_number()) fail("an integer");
  return static_cast<std::int64_t>(std::clamp(value_->get<double>(), -huge, huge));
}

std::vector<JsonView> JsonView::array() const {
  if (!is_array()) fail("an array");
  return elements();
}

std::string JsonView::dump() const {
  return value_ ? value_->dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) : "null";
}

}  // namespace gls
