#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace stowage {

/// Holds any product of two 64-bit integers.
using Wide = __int128;

/// An exact decimal number with up to six places.
class Decimal {
 public:
  static constexpr int places = 6;
  static constexpr std::int64_t millionths_in_one = 1'000'000;

  constexpr Decimal() = default;
  constexpr explicit Decimal(std::int64_t whole) : millionths_(Wide{whole} * millionths_in_one) {}

  static constexpr Decimal from_millionths(Wide millionths) {
    Decimal number;
    number.millionths_ = millionths;
    return number;
  }

  /// The decimal nearest to a finite `number`.
  static Decimal nearest(double number);

  constexpr Wide millionths() const { return millionths_; }
  constexpr bool is_whole() const { return millionths_ % millionths_in_one == 0; }

  /// For drawing and for ratios; never for deciding what fits.
  double to_double() const;
  /// The shortest exact text: "1200.5".
  std::string text() const;
  /// The same with thousands marked, for people: "1,200.5".
  std::string grouped() const;

  constexpr auto operator<=>(const Decimal&) const = default;

  constexpr Decimal operator-() const { return from_millionths(-millionths_); }
  constexpr Decimal operator+(Decimal other) const {
    return from_millionths(millionths_ + other.millionths_);
  }
  constexpr Decimal operator-(Decimal other) const { return *this + -other; }
  constexpr Decimal operator*(std::int64_t count) const {
    return from_millionths(millionths_ * count);
  }
  constexpr Decimal& operator+=(Decimal other) { return *this = *this + other; }

 private:
  Wide millionths_ = 0;
};

/// Every number in a problem is smaller than this.
inline constexpr Decimal decimal_limit{1'000'000'000'000'000'000};

/// What reading a number gave.
struct DecimalReading {
  enum class Outcome { exact, rounded, not_a_number, too_large };
  Outcome outcome = Outcome::not_a_number;
  Decimal number;

  bool ok() const { return outcome == Outcome::exact || outcome == Outcome::rounded; }
};

/// Reads "-12.5", ".5" or "1.2E+3". Further places than six are rounded, halves away from zero.
DecimalReading read_decimal(std::string_view text);

/// As `read_decimal`, but throws InputError where that gives no number.
Decimal decimal(std::string_view text);

/// The product rounded to six places, or nothing if it reaches `decimal_limit`.
std::optional<Decimal> product(Decimal left, Decimal right);

/// A whole number with thousands marked: "100,000".
std::string grouped(std::int64_t count);

}  // namespace stowage
