#include "stowage/ui/wording.hpp"

namespace stowage::ui {

std::string counted(std::int64_t count, std::string_view noun) {
  return grouped(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string capitalised(std::string_view words) {
  std::string sentence(words);
  if (!sentence.empty() && sentence[0] >= 'a' && sentence[0] <= 'z') sentence[0] += 'A' - 'a';
  return sentence;
}

std::string amount_text(const Problem& problem, int dimension, Decimal amount) {
  const std::string measure = measure_of(problem, dimension);
  return amount.grouped() + (measure.empty() ? "" : " " + measure);
}

std::string dimension_title(const Problem& problem, int dimension) {
  const std::string measure = measure_of(problem, dimension);
  return capitalised(problem.dimensions[dimension]) + (measure.empty() ? "" : ", " + measure);
}

}  // namespace stowage::ui
