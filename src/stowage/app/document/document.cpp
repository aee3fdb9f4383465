#include "stowage/app/document/document.hpp"

namespace stowage::app {

std::shared_ptr<const Answer> make_answer(std::shared_ptr<const Problem> problem, Result result) {
  Report report = make_report(*problem, result.placement);
  auto pieces = pieces_by_unit(result.placement, static_cast<int>(problem->units.size()));
  return std::make_shared<const Answer>(
      Answer{std::move(problem), std::move(result), std::move(report), std::move(pieces)});
}

}  // namespace stowage::app
