#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "stowage/app/compare/live_experiment.hpp"
#include "stowage/app/lessons/lesson.hpp"

namespace stowage::app {

class Application;

/// The lesson that a student is working on.
class Classroom {
 public:
  Classroom(Application& application, Host& host, JobBoard& jobs)
      : application_(application), evidence_(host, jobs) {}

  /// Puts the lesson's problem and settings on the page, as one step that can be undone.
  void open(const Lesson& lesson);
  /// False for a fragment that is not "lesson=ID". Throws InputError for an unknown lesson.
  bool open_link(std::string_view fragment);
  /// Puts the lesson away, and leaves its problem on the page.
  void close() { closed_ = lesson_; }
  void update();

  /// The lesson whose problem is on the page, unless it was closed. The commands below need one.
  const Lesson* lesson() const { return lesson_ == closed_ ? nullptr : lesson_; }
  void copy_link();

  /// Takes the attempt's settings, and runs it from the start.
  void attempt(std::size_t index);
  /// Whether the current settings are the attempt's, whatever the seed.
  bool is_current(std::size_t attempt) const;
  /// The value with which the attempt's last run ended.
  const std::optional<Decimal>& value_of(std::size_t attempt) const { return values_[attempt]; }

  /// Runs every attempt over many seeds; each call takes fresh ones.
  void gather_evidence();
  LiveExperiment& evidence() { return evidence_; }
  /// One for each claim, once the evidence is complete.
  const std::vector<Finding>& findings() const { return findings_; }

 private:
  void follow_problem();
  void note_finished_run();

  Application& application_;
  const Lesson* lesson_ = nullptr;
  const Lesson* closed_ = nullptr;
  std::vector<Settings> attempt_settings_;
  std::vector<std::optional<Decimal>> values_;
  LiveExperiment evidence_;
  int rounds_ = 0;
  std::vector<Finding> findings_;
};

}  // namespace stowage::app
