#include "stowage/model/generator.hpp"

#include <algorithm>

#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"
#include "stowage/model/random.hpp"

namespace stowage {
namespace {

/// The evenly spaced numbers from one end of a range to the other.
class Scale {
 public:
  Scale(Decimal low, Decimal high) : low_(low) {
    while (low.millionths() % step_ != 0 || high.millionths() % step_ != 0) step_ /= 10;
    last_ = static_cast<std::int64_t>((high - low).millionths() / step_);
  }

  std::int64_t last() const { return last_; }
  Decimal at(std::int64_t position) const {
    return low_ + Decimal::from_millionths(step_) * position;
  }
  Decimal rounded_down(Wide millionths) const {
    return Decimal::from_millionths(millionths / step_ * step_);
  }

 private:
  Decimal low_;
  Wide step_ = Decimal::millionths_in_one;
  std::int64_t last_ = 0;
};

void check(const Recipe& recipe) {
  const auto require = [](bool holds, const std::string& cause) {
    if (!holds) throw InputError(cause);
  };
  constexpr Decimal largest{1'000'000'000'000};
  require(recipe.count >= 1 && recipe.count <= limits::units,
          "the number of units must be from 1 to " + grouped(limits::units));
  require(recipe.lightest > Decimal(), "the lightest weight must be more than zero");
  require(recipe.heaviest >= recipe.lightest, "the heaviest weight is below the lightest");
  require(recipe.least_value >= Decimal(), "the least value must not be negative");
  require(recipe.most_value >= recipe.least_value, "the highest value is below the least");
  require(std::max(recipe.heaviest, recipe.most_value) <= largest,
          "weights and values must be at most " + largest.grouped());
  require(recipe.capacity_percent >= 1 && recipe.capacity_percent <= 100,
          "the capacity must be from 1% to 100% of the total weight");
}

std::int64_t draw_value(Random& random, Correlation correlation, std::int64_t in_line,
                        std::int64_t last) {
  switch (correlation) {
    case Correlation::weak:
      return random.between(std::max<std::int64_t>(in_line - last / 10, 0),
                            std::min(in_line + last / 10, last));
    case Correlation::strong: return in_line;
    case Correlation::none: break;
  }
  return random.between(0, last);
}

}  // namespace

Problem generate_problem(const Recipe& recipe) {
  check(recipe);
  const Scale weights(recipe.lightest, recipe.heaviest);
  const Scale values(recipe.least_value, recipe.most_value);
  Random random(static_cast<std::uint64_t>(recipe.seed));
  Problem problem{.name =
                      grouped(recipe.count) + " random units, seed " + std::to_string(recipe.seed)};
  problem.units.reserve(recipe.count);
  Decimal total;
  for (int unit = 1; unit <= recipe.count; ++unit) {
    const std::int64_t weight = random.between(0, weights.last());
    const auto in_line = static_cast<std::int64_t>(Wide{weight} * values.last() /
                                                   std::max<std::int64_t>(weights.last(), 1));
    problem.units.push_back(
        {.name = "Unit " + std::to_string(unit),
         .value = values.at(draw_value(random, recipe.correlation, in_line, values.last())),
         .size = {weights.at(weight)}});
    total += weights.at(weight);
  }
  const Decimal capacity = weights.rounded_down(total.millionths() * recipe.capacity_percent / 100);
  problem.warehouses = {{.capacity = {std::max(capacity, recipe.lightest)}}};
  return problem;
}

}  // namespace stowage
