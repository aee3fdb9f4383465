#include "stowage/app/classroom.hpp"

#include "stowage/app/application.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::app {
namespace {

constexpr std::string_view link_prefix = "lesson=";

const Lesson* lesson_of(const Problem& problem) {
  if (!problem.name.starts_with(lesson_name_prefix)) return nullptr;
  for (const Lesson& lesson : lessons()) {
    if (lesson.start.problem.name == problem.name) return &lesson;
  }
  return nullptr;
}

}  // namespace

void Classroom::open(const Lesson& lesson) {
  application_.open(lesson.start, Origin::built_in);
  application_.set_view(View::lessons);
  closed_ = nullptr;
  follow_problem();
}

bool Classroom::open_link(std::string_view fragment) {
  if (!fragment.starts_with(link_prefix)) return false;
  const std::string_view id = fragment.substr(link_prefix.size());
  application_.host().clear_fragment();
  for (const Lesson& lesson : lessons()) {
    if (lesson.id != id) continue;
    open(lesson);
    return true;
  }
  close();
  application_.set_view(View::lessons);
  throw InputError("The link is to a lesson " + in_quotes(id) +
                   ", but there is none of that name.");
}

void Classroom::update() {
  follow_problem();
  if (lesson_ == nullptr) return;
  note_finished_run();
  evidence_.update();
  const std::optional<Experiment>& experiment = evidence_.experiment();
  if (findings_.empty() && experiment && experiment->batch.is_complete()) {
    for (const Claim& claim : lesson_->claims) findings_.push_back(examine(claim, *experiment));
  }
}

void Classroom::copy_link() {
  Host& host = application_.host();
  host.copy_text(host.address() + "#" + std::string(link_prefix) + lesson_->id);
  application_.notices().confirm("The link to this lesson was copied.");
}

void Classroom::attempt(std::size_t index) {
  const Attempt& attempt = lesson_->attempts[index];
  Choices choices = lesson_->choices_for(attempt);
  // A student who has drawn another seed wants to go on comparing on that one.
  choices["seed"] = std::to_string(application_.workspace().settings().seed);
  application_.workspace().choose_all("trying " + in_quotes(attempt.label), std::move(choices));
  application_.reset();
  if (attempt.by_phase) {
    application_.set_view(View::inspect);
    application_.runner().step_phase();
  } else {
    application_.run();
  }
}

bool Classroom::is_current(std::size_t attempt) const {
  Settings settings = application_.workspace().settings();
  settings.seed = attempt_settings_[attempt].seed;
  return settings == attempt_settings_[attempt];
}

void Classroom::gather_evidence() {
  findings_.clear();
  evidence_.start(lesson_->start.problem, lesson_->experiment(rounds_++));
}

void Classroom::follow_problem() {
  const Lesson* found = lesson_of(application_.workspace().problem());
  if (found == lesson_) return;
  lesson_ = found;
  evidence_.clear();
  findings_.clear();
  rounds_ = 0;
  attempt_settings_.clear();
  if (found == nullptr) return;
  for (const Attempt& attempt : found->attempts) {
    attempt_settings_.push_back(resolve(found->choices_for(attempt)));
  }
  values_.assign(found->attempts.size(), std::nullopt);
}

void Classroom::note_finished_run() {
  const Runner& runner = application_.runner();
  const std::shared_ptr<const Answer> answer = runner.answer();
  if (!answer || !answer->result.has_placement() || answer->result.stop == Stop::running) return;
  if (runner.has_run() && !runner.playback().markers().empty()) return;
  for (std::size_t attempt = 0; attempt < values_.size(); ++attempt) {
    if (is_current(attempt)) values_[attempt] = answer->result.value;
  }
}

}  // namespace stowage::app
