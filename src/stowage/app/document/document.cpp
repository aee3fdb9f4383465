#include "stowage/app/document/document.hpp"

#include <utility>

#include "stowage/model/instance.hpp"

namespace stowage::app {

std::shared_ptr<const Answer> make_answer(std::shared_ptr<const Problem> problem, Result result) {
  Report report = make_report(*problem, result.placement);
  auto pieces = pieces_by_unit(result.placement, static_cast<int>(problem->units.size()));
  return std::make_shared<const Answer>(
      Answer{std::move(problem), std::move(result), std::move(report), std::move(pieces)});
}

std::shared_ptr<const Answer> checked_answer(std::shared_ptr<const Problem> problem,
                                             Placement placement) {
  const Instance instance = make_instance(*problem);
  if (!fits(instance, placement)) return nullptr;
  normalise(placement);
  Result result{.status = Status::feasible,
                .value = instance.value_step * value_of(instance, placement),
                .bound = decimal_limit,
                .method = "auto",
                .stop = Stop::finished,
                .cost = instance.value_step * cost_of(instance, placement)};
  result.placement = std::move(placement);
  return make_answer(std::move(problem), std::move(result));
}

}  // namespace stowage::app
