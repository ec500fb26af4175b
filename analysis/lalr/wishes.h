// What a file asks of its generator, apart from precedence.
#pragma once

#include "grammar/grammar.h"

namespace gls::lalr {

/// `%expect 2`
struct Expectation {
  Place place;
  std::uint32_t count = 0;
  /// Of the digits, in the same item.
  ByteRange digits;
};

struct Expectations {
  std::optional<Expectation> shift_reduce;
  std::optional<Expectation> reduce_reduce;

  bool any() const { return shift_reduce || reduce_reduce; }
  const std::optional<Expectation>& of(bool shifts) const { return shifts ? shift_reduce : reduce_reduce; }
  /// Where the file states one number, the other is taken for 0, at the same place.
  std::uint32_t count(bool shifts) const { return of(shifts) ? of(shifts)->count : 0; }
  Place place(bool shifts) const { return (of(shifts) ? of(shifts) : of(!shifts))->place; }
  /// `%expect-rr` counts only for a GLR parser.
  void note(ItemRef ref, const Declaration& declaration, bool glr);
};

/// Whether it has an `%expect` or `%expect-rr`.
bool states_conflicts(const Item& item);

struct Wishes {
  explicit Wishes(const Grammar& grammar);

  /// Of the whole file.
  Expectations expected;
  bool glr = false;
  /// "IELR(1)" or "canonical LR(1)", which have more states than LALR(1); or empty.
  std::string_view finer_method;
  bool asks_for_ielr = false;
  bool keeps_unreachable_states = false;
};

}  // namespace gls::lalr
