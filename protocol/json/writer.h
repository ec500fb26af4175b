#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gls {

/// Writes JSON straight into a string. Building a tree of values first would cost more than analysing the edit whose
/// diagnostics are being sent, so the JSON library is used for reading only.
///
/// A type is written by a function `write(JsonWriter&, const T&)` in its own namespace.
class JsonWriter {
 public:
  /// Malformed UTF-8 becomes U+FFFD.
  void string(std::string_view text);
  /// Text that is JSON already.
  void raw(std::string_view json) {
    separate();
    text_ += json;
  }

  template <typename Fill>
  void object(Fill fill) {
    enclose('{', fill, '}');
  }
  template <typename Fill>
  void array(Fill fill) {
    enclose('[', fill, ']');
  }
  /// `name` must need no escapes.
  JsonWriter& key(std::string_view name) {
    separate();
    text_.append(1, '"').append(name).append("\":");
    fresh_ = true;
    return *this;
  }

  JsonWriter& any_key(std::string_view name) {
    string(name);
    text_ += ':';
    fresh_ = true;
    return *this;
  }

  template <typename T>
  void value(const T& item) {
    if constexpr (std::same_as<T, std::nullptr_t>) {
      raw("null");
    } else if constexpr (std::same_as<T, bool>) {
      raw(item ? "true" : "false");
    } else if constexpr (std::integral<T> || std::is_enum_v<T>) {
      raw(std::to_string(static_cast<std::int64_t>(item)));
    } else if constexpr (std::convertible_to<const T&, std::string_view>) {
      string(item);
    } else {
      write(*this, item);
    }
  }
  template <typename T>
  void value(const std::optional<T>& item) {
    item ? value(*item) : raw("null");
  }
  template <typename T>
  void value(const std::vector<T>& items) {
    array([&] {
      for (const T& item : items) value(item);
    });
  }

  template <typename T>
  void field(std::string_view name, const T& item) {
    key(name).value(item);
  }
  /// Leaves the field out if it is empty.
  template <typename T>
  void optional_field(std::string_view name, const T& item) {
    if constexpr (requires { item.has_value(); }) {
      if (item.has_value()) field(name, item);
    } else if (!item.empty()) {
      field(name, item);
    }
  }
  /// An array with what `each` writes for every item.
  template <typename Items, typename Each>
  void list(const Items& items, Each each) {
    array([&] {
      for (const auto& item : items) each(item);
    });
  }

  /// For nesting that is too deep for recursion.
  void open(char bracket) {
    separate();
    text_ += bracket;
    fresh_ = true;
  }
  void close(char bracket) {
    text_ += bracket;
    fresh_ = false;
  }

  std::string take() { return std::move(text_); }

 private:
  void separate() {
    if (!fresh_) text_ += ',';
    fresh_ = false;
  }
  template <typename Fill>
  void enclose(char opener, Fill& fill, char closer) {
    open(opener);
    fill();
    close(closer);
  }

  std::string text_;
  bool fresh_ = true;
};

template <typename T>
std::string to_json(const T& item) {
  JsonWriter json;
  json.value(item);
  return json.take();
}

/// The size of the well-formed UTF-8 sequence that `text` begins with, or 0.
std::size_t utf8_sequence_size(std::string_view text);

}  // namespace gls
