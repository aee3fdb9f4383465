#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {

std::string amount_text(const Problem& problem, int dimension, Decimal amount) {
  const std::string measure = measure_of(problem, dimension);
  return amount.grouped() + (measure.empty() ? "" : " " + measure);
}

std::string dimension_title(const Problem& problem, int dimension) {
  const std::string measure = measure_of(problem, dimension);
  return capitalised(problem.dimensions[dimension]) + (measure.empty() ? "" : ", " + measure);
}

}  // namespace stowage::ui
