// What a notation's checks across items are given, and what they give back.
#pragma once

#include <optional>
#include <unordered_map>

#include "notation/sources.h"

namespace gls {

/// An item, and where it is.
struct Located {
  ItemRef ref;
  const Item* item = nullptr;

  const Item* operator->() const { return item; }
  Place at(ByteRange range) const { return {ref, range}; }
  Place head() const { return at(item->head.mark); }
};

/// The rules and token rules of a grammar by their names.
class Outline {
 public:
  explicit Outline(const Sources& of);

  const Sources& sources;
  const Dialect& dialect;
  /// Those of the main file, in order. A broken one is a guess, and nothing should be held against it.
  std::vector<Located> items;

  /// The first definition in the strongest file that has one. Where tokens have names of their own, a token's.
  const Located* find(std::string_view name) const;
  /// Where to report what the file lacks: its first line that is no comment.
  Place top() const;
  /// Whether a syntax error or a missing import may hide a definition.
  bool is_incomplete() const { return incomplete_; }

 private:
  std::unordered_map<std::string_view, Located> definitions_;
  std::vector<std::unique_ptr<std::string>> folded_names_;
  bool incomplete_ = false;
};

struct Fault {
  enum class Kind : std::uint8_t {
    refusal,
    caution,
    refused_by_older_version,
    undefined_name,
    left_recursion,
    empty_loop
  };
  Kind kind = Kind::refusal;
  Place place;
  std::string message;
  /// The other party.
  std::optional<Place> other;
};

class Faults {
 public:
  void add(Fault::Kind kind, Place place, std::string message, std::optional<Place> other = {}) {
    all.push_back({kind, place, std::move(message), other});
  }
  void refuse(Place place, std::string message, std::optional<Place> other = {}) {
    add(Fault::Kind::refusal, place, std::move(message), other);
  }

  std::vector<Fault> all;
};

}  // namespace gls
