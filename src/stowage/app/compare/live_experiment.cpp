#include "stowage/app/compare/live_experiment.hpp"

#include <utility>

namespace stowage::app {

void LiveExperiment::start(const Problem& problem, Experiment experiment) {
  experiment_ = std::move(experiment);
  workers_.start(problem, experiment_->batch);
  refresh();
}

void LiveExperiment::show(Experiment experiment) {
  cancel();
  experiment_ = std::move(experiment);
  refresh();
}

void LiveExperiment::clear() {
  cancel();
  experiment_.reset();
}

void LiveExperiment::update() {
  if (!experiment_) return;
  // Working the figures out takes longer the more runs there are, so it waits for enough news.
  const int news = experiment_->batch.finished() - summarised_;
  if (news > (working() ? summarised_ / 16 : 0)) refresh();
}

void LiveExperiment::set_within(Decimal within) {
  summary_.within = within;
  refresh();
}

void LiveExperiment::set_cost(Cost cost) {
  cost_ = cost;
  refresh();
}

double LiveExperiment::progress() const {
  return experiment_ ? 1.0 * experiment_->batch.finished() / experiment_->batch.size() : 0;
}

void LiveExperiment::refresh() {
  if (!experiment_) return;
  summarised_ = experiment_->batch.finished();
  summary_ = summarise(*experiment_, summary_.within);
  ++revision_;
  bands_.clear();
  target_curves_.clear();
  for (int arm = 0; arm < std::ssize(experiment_->arms); ++arm) {
    bands_.push_back(band_of(*experiment_, arm, cost_));
    target_curves_.push_back(success_curve(*experiment_, arm, summary_));
  }
}

}  // namespace stowage::app
