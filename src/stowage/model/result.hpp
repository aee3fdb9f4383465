#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "stowage/model/decimal.hpp"
#include "stowage/model/placement.hpp"

namespace stowage {

enum class Status : std::uint8_t {
  optimal,     ///< A placement, and a proof that none is better.
  feasible,    ///< A placement.
  infeasible,  ///< A proof that no placement exists.
  unknown      ///< Neither a placement nor such a proof.
};

/// Why a method stopped.
enum class Stop : std::uint8_t {
  running,
  proved,
  finished,  ///< It did all it does, without a proof.
  generations,
  target,
  stagnation,
  evaluations,
  time,
  memory,
  cancelled,
  refused  ///< The method does not take this problem.
};

/// The answer of any method, final or so far.
struct Result {
  Status status = Status::unknown;
  Placement placement{};
  Decimal value{};
  Decimal bound{};  ///< No placement is worth more.
  std::string method{};
  std::int64_t seed = 0;
  std::int64_t generations = 0;
  std::int64_t evaluations = 0;
  Stop stop = Stop::running;
  double seconds = 0;
  std::string reason{};  ///< Which rules conflict, or why the method refused; else empty.

  bool has_placement() const { return status == Status::optimal || status == Status::feasible; }
};

/// The word used in JSON.
std::string_view name_of(Status status);
std::string_view name_of(Stop stop);

/// Why the method stopped, as a clause: "the generation limit was reached".
std::string_view explain(Stop stop);

/// How far `value` is below `bound`, as a share of `bound`, rounded up to two significant digits
/// so that it never flatters: "0.35%".
std::string gap_text(Decimal value, Decimal bound);

/// "proved optimal", "at most 0.35% from the best possible", "proved impossible" or
/// "no placement found".
std::string verdict(const Result& result);

}  // namespace stowage
