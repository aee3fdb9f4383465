// The course of a lesson. Links are in classroom_links.cpp, and reloads in classroom_session.cpp.
#include "stowage/app/classroom.hpp"

#include <algorithm>
#include <utility>

#include "stowage/app/application.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::app {
namespace {

/// Generations a second, so that a try takes a few seconds however long its run is.
double pace_for(const Settings& settings) {
  constexpr double seconds = 6;
  constexpr std::int64_t usual_generations = 80;
  std::int64_t generations = settings.stagnation > 0 ? usual_generations : settings.generations;
  if (settings.evaluations > 0) generations = settings.evaluations / settings.population;
  return static_cast<double>(generations) / seconds;
}

}  // namespace

void Classroom::open(const Lesson& lesson) {
  application_.open(lesson.start, Origin::built_in);
  application_.set_view(View::lessons);
  begin(&lesson);
}

void Classroom::open_written(Lesson lesson) {
  lesson.id.clear();
  written_ = std::make_unique<const Lesson>(std::move(lesson));
  open(*written_);
}

void Classroom::update() {
  follow_problem();
  // Two curves that part late in a run are close together, so the plot zooms in when that happens.
  const Playback& playback = application_.runner().playback();
  const bool is_forked = !playback.markers().empty() && !playback.ghosts().empty();
  if (std::exchange(was_forked_, is_forked) != is_forked)
    plot_.zoomed = is_forked || (lesson_ != nullptr && lesson_->zooms);
  if (const auto problem = application_.workspace().valid_problem();
      problem && hand_pick_.problem()) {
    hand_pick_.follow(problem);
  }
  if (lesson_ == nullptr) return;
  note_finished_run();
  evidence_.update();
  const std::optional<Experiment>& experiment = evidence_.experiment();
  if (findings_.empty() && experiment && experiment->batch.is_complete()) {
    for (const Claim& claim : lesson_->claims) findings_.push_back(examine(claim, *experiment));
  }
}

void Classroom::set_step(Step step) {
  step_ = step;
  if (step == Step::test && !evidence_.experiment()) gather_evidence();
}

void Classroom::go_on() {
  const auto untried = std::find(tried_.begin(), tried_.end(), false);
  if (step_ != Step::attempt || untried == tried_.end()) {
    set_step(step_ == Step::attempt ? Step::test : Step::answer);
  } else if (!application_.runner().is_running()) {
    attempt(static_cast<std::size_t>(untried - tried_.begin()));
  }
}

void Classroom::attempt(std::size_t index) {
  const Attempt& attempt = lesson_->attempts[index];
  Choices choices = lesson_->choices_for(attempt);
  // A student who has drawn another seed wants to go on comparing on that one.
  const Settings& now = application_.workspace().settings();
  const Attempt* last = attempt_with(now);
  if (!attempt.changes.contains("seed") && (last == nullptr || !last->changes.contains("seed"))) {
    choices["seed"] = std::to_string(now.seed);
  }
  // The reset comes first, or a run that is under way would go on under the new settings.
  Runner& runner = application_.runner();
  runner.reset();
  application_.workspace().choose_all("trying " + in_quotes(attempt.label), std::move(choices));
  has_started_ = true;
  step_ = Step::attempt;
  if (attempt.by_phase) {
    tried_[index] = true;
    application_.set_view(View::inspect);
    runner.step_phase();
  } else {
    runner.pace().suggest(pace_for(application_.workspace().settings()));
    runner.run();
  }
}

const Attempt* Classroom::attempt_with(const Settings& settings) const {
  if (lesson() == nullptr) return nullptr;
  for (std::size_t index = 0; index < attempt_settings_.size(); ++index) {
    const Attempt& attempt = lesson_->attempts[index];
    Settings expected = attempt_settings_[index];
    if (!attempt.changes.contains("seed")) expected.seed = settings.seed;
    if (!attempt.by_phase && expected == settings) return &attempt;
  }
  return nullptr;
}

const Attempt* Classroom::current_attempt() const {
  return attempt_with(application_.workspace().settings());
}

bool Classroom::has_tried(const Attempt& attempt) const {
  return tried_[static_cast<std::size_t>(&attempt - lesson_->attempts.data())];
}

bool Classroom::is_prediction_fixed() const {
  const auto response = responses_.find(lesson_->title);
  return has_started_ && response != responses_.end() && !response->second.prediction.empty();
}

void Classroom::gather_evidence() {
  findings_.clear();
  evidence_refusal_.clear();
  evidence_.set_cost(lesson_->plot == Lesson::Plot::generations ? Cost::generations
                                                                : Cost::evaluations);
  try {
    evidence_.start(lesson_->start.problem, lesson_->experiment(rounds_++));
  } catch (const InputError& error) {
    evidence_refusal_ = error.what();
  }
}

const std::string& Classroom::evidence_failure() const {
  return evidence_refusal_.empty() ? evidence_.failure() : evidence_refusal_;
}

Lesson Classroom::finished_draft() const {
  const Workspace& workspace = application_.workspace();
  if (const std::string obstacle = workspace.obstacle(); !obstacle.empty())
    throw InputError(obstacle);
  return draft_.finished(workspace.problem(), workspace.settings());
}

void Classroom::begin(const Lesson* lesson) {
  lesson_ = lesson;
  is_closed_ = has_started_ = false;
  step_ = Step::attempt;
  received_.reset();
  evidence_.clear();
  evidence_refusal_.clear();
  findings_.clear();
  rounds_ = 0;
  attempt_settings_.clear();
  if (lesson == nullptr) return;
  for (const Attempt& attempt : lesson->attempts) {
    attempt_settings_.push_back(resolve(lesson->choices_for(attempt)));
  }
  tried_.assign(lesson->attempts.size(), false);
  plot_ = {.zoomed = lesson->zooms};
}

// Undo and redo may bring back the problem of any lesson.
void Classroom::follow_problem() {
  const std::string& name = application_.workspace().problem().name;
  const auto is_open = [&](const Lesson& lesson) { return lesson.start.problem.name == name; };
  if (lesson_ != nullptr ? is_open(*lesson_) : !name.starts_with(lesson_name_prefix)) return;
  if (written_ && is_open(*written_)) return begin(written_.get());
  const auto found = std::find_if(lessons().begin(), lessons().end(), is_open);
  begin(found == lessons().end() ? nullptr : &*found);
}

void Classroom::note_finished_run() {
  const Runner& runner = application_.runner();
  const std::shared_ptr<const Answer> answer = runner.answer();
  if (!answer || answer->result.stop == Stop::running) return;
  if (runner.has_run() && !runner.playback().markers().empty()) return;
  if (const Attempt* attempt = current_attempt()) {
    tried_[static_cast<std::size_t>(attempt - lesson_->attempts.data())] = has_started_ = true;
  }
}

}  // namespace stowage::app
