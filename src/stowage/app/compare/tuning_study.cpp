#include "stowage/app/compare/tuning_study.hpp"

#include "stowage/model/input_error.hpp"

namespace stowage::app {

void TuningStudy::start() {
  cancel();
  failure_.clear();
  subject_ = Subject::of(workspace_);
  Settings settings = subject_.settings;
  settings.evaluations = budget();
  try {
    workers_.start(*subject_.problem, race_.emplace(settings).heat());
  } catch (const InputError& error) {
    failure_ = error.what();
  }
}

void TuningStudy::cancel() {
  workers_.cancel();
  race_.reset();
}

void TuningStudy::update() {
  if (!working() || workers_.working()) return;
  if (!race_->heat().is_complete()) {
    failure_ = workers_.failure();
    cancel();
  } else if (race_->next_heat()) {
    workers_.start(*subject_.problem, race_->heat());
  }
}

void TuningStudy::apply() {
  workspace_.choose_all("the tuned settings",
                        choices_of(race_.value().advice().value().winner.settings));
}

bool TuningStudy::is_applied() const {
  return race_ && race_->advice() &&
         Subject{subject_.problem, race_->advice()->winner.settings} == Subject::of(workspace_);
}

}  // namespace stowage::app
