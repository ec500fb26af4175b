#pragma once

#include <cstdint>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace gls {

/// Text that is no JSON, or a value of another type than is asked for.
class JsonError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A value in a parsed document, which it keeps alive. A member that is missing is a view too, so that paths can be
/// followed without checks. It confines the JSON library, which is slow to compile, to one file.
class JsonView {
 public:
  static constexpr std::size_t most_nesting = 200;
  static constexpr std::size_t most_values = 2'000'000;

  JsonView() = default;
  /// Malformed UTF-8 and lone surrogates, which editors send while half an emoji is deleted, become U+FFFD.
  static JsonView parse(std::string_view text);

  JsonView operator[](std::string_view key) const;
  JsonView at(std::size_t index) const;
  /// Empty unless it is an array, or an object.
  std::vector<JsonView> elements() const;
  std::vector<std::string> keys() const;

  bool exists() const { return value_ != nullptr; }
  /// Also if it is missing.
  bool is_null() const;
  bool is_true() const;
  bool is_bool() const;
  bool is_string() const;
  bool is_integer() const;
  bool is_array() const;
  bool is_object() const;

  // Each throws JsonError, naming the member, if the value is of another type.
  const std::string& string() const;
  std::int64_t integer() const;
  std::vector<JsonView> array() const;

  std::string dump() const;

 private:
  JsonView child(const nlohmann::json* value, std::string_view name) const;
  [[noreturn]] void fail(std::string_view expected) const;

  std::shared_ptr<const nlohmann::json> value_;
  std::string name_ = "params";
};

}  // namespace gls
