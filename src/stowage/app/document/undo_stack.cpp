#include "stowage/app/document/undo_stack.hpp"

#include <algorithm>

#include "stowage/model/limits.hpp"

namespace stowage::app {
namespace {

/// In units held: about 150 MB. The oldest steps go first.
constexpr std::size_t budget = std::size_t{8} * limits::units;

}  // namespace

void UndoStack::push(std::string label, const Document& from, const Document& to) {
  Step step{std::move(label), from};
  step.rest.draft = nullptr;
  if (from.draft != to.draft) {
    const std::vector<Unit>& old_units = from.draft->problem.units;
    const std::vector<Unit>& new_units = to.draft->problem.units;
    const auto front =
        std::mismatch(old_units.begin(), old_units.end(), new_units.begin(), new_units.end());
    const auto back = std::mismatch(old_units.rbegin(), std::make_reverse_iterator(front.first),
                                    new_units.rbegin(), std::make_reverse_iterator(front.second));
    step.shared_front = front.first - old_units.begin();
    step.shared_back = back.first - old_units.rbegin();
    Draft rest = *from.draft;
    rest.problem.units = std::vector(front.first, back.first.base());
    step.rest.draft = std::make_shared<const Draft>(std::move(rest));
  }
  cost_ += step.cost();
  steps_.push_back(std::move(step));
  for (; cost_ > budget; steps_.pop_front()) cost_ -= steps_.front().cost();
}

Document UndoStack::pop(const Document& current) {
  Step step = std::move(steps_.back());
  steps_.pop_back();
  cost_ -= step.cost();
  return before(step, current);
}

std::vector<UndoStack::Version> UndoStack::latest(const Document& current, std::size_t most) const {
  std::vector<Version> versions;
  for (auto step = steps_.rbegin(); step != steps_.rend() && versions.size() < most; ++step) {
    if (step->rest.lineage != current.lineage) break;
    versions.push_back(
        {step->label, before(*step, versions.empty() ? current : versions.back().document)});
  }
  return versions;
}

Document UndoStack::before(const Step& step, const Document& current) {
  Document version = step.rest;
  if (!version.draft) {
    version.draft = current.draft;
    return version;
  }
  const std::vector<Unit>& shared = current.draft->problem.units;
  Draft draft = *step.rest.draft;
  std::vector<Unit>& units = draft.problem.units;
  units.reserve(step.shared_front + units.size() + step.shared_back);
  units.insert(units.begin(), shared.begin(), shared.begin() + step.shared_front);
  units.insert(units.end(), shared.end() - step.shared_back, shared.end());
  version.draft = std::make_shared<const Draft>(std::move(draft));
  return version;
}

void UndoStack::clear() {
  steps_.clear();
  cost_ = 0;
}

}  // namespace stowage::app
