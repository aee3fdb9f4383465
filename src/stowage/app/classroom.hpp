#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stowage/app/compare/baselines.hpp"
#include "stowage/app/compare/front_study.hpp"
#include "stowage/app/compare/live_experiment.hpp"
#include "stowage/app/lessons/hand_pick.hpp"
#include "stowage/app/lessons/lesson.hpp"
#include "stowage/app/lessons/lesson_draft.hpp"

namespace stowage::app {

class Application;

/// What a class works with beside the run: the open lesson, a lesson being written, and what the
/// run is compared with.
class Classroom {
 public:
  enum class Step : std::uint8_t { attempt, test, answer };

  /// What the user chose to see on the run's plot.
  struct PlotChoices {
    bool zoomed = false;
    bool baselines = false;
  };

  Classroom(Application& application, Host& host, JobBoard& jobs)
      : application_(application), evidence_(host, jobs), baselines_(host, jobs), front_(jobs) {}

  void update();
  /// Restores what a reload would lose: the run, the studies and the lessons. It is saved from then
  /// on. The document must have been restored already.
  void keep_session();

  /// Puts a built-in lesson's problem and settings on the page, as one step that can be undone.
  void open(const Lesson& lesson);
  /// The same for any other lesson.
  void open_written(Lesson lesson);
  /// These two are false for a link or a file that holds neither a lesson nor a run. They throw
  /// InputError, with nothing changed, if it has a fault.
  bool open_link(std::string_view fragment);
  bool open_file(std::string_view bytes);
  /// Puts the lesson away, and leaves its problem on the page.
  void close() { is_closed_ = true; }

  /// The fragments of links. Each throws InputError if it would be too long.
  /// The problem, the run with its changes, and the open lesson.
  std::string share_fragment() const;
  /// The open lesson as it starts; empty without one.
  std::string fragment() const;

  /// The lesson whose problem is on the page, unless it was closed. The commands below need one.
  const Lesson* lesson() const { return is_closed_ ? nullptr : lesson_; }
  /// Closing the lesson does not show it, except to whoever goes on to write one.
  bool hides_optimum() const {
    return lesson_ != nullptr && lesson_->hides_optimum && !(is_closed_ && draft_.is_open);
  }
  /// The lesson that was closed while its problem stayed on the page, if any.
  const Lesson* closed_lesson() const { return is_closed_ ? lesson_ : nullptr; }
  void reopen() { is_closed_ = false; }

  Step step() const { return step_; }
  /// The test starts when it is first turned to.
  void set_step(Step step);
  /// For a clicker: makes the next try, or goes to the next step once all are made.
  void go_on();

  /// Takes the attempt's settings, and runs it from the start.
  void attempt(std::size_t index);
  /// The attempt that has these settings, whatever the seed.
  const Attempt* attempt_with(const Settings& settings) const;
  const Attempt* current_attempt() const;
  /// Whether the attempt has been run to its end.
  bool has_tried(const Attempt& attempt) const;
  /// Whether a prediction was made and something was then tried, so that it stays as it is.
  bool is_prediction_fixed() const;

  Response& response() { return responses_[lesson_->title]; }
  /// The response that the lesson's link brought, if any.
  const std::optional<Response>& received() const { return received_; }
  /// The same as `share_fragment`, with the response.
  std::string response_fragment();

  /// Runs every attempt over many seeds; each call takes fresh ones.
  void gather_evidence();
  LiveExperiment& evidence() { return evidence_; }
  /// Why the attempts cannot be run over many seeds, if they cannot.
  const std::string& evidence_failure() const;
  /// One for each claim, once the evidence is complete.
  const std::vector<Finding>& findings() const { return findings_; }

  LessonDraft& draft() { return draft_; }
  /// The draft on the page's problem. Throws InputError, with a clause, if it cannot be sent.
  Lesson finished_draft() const;

  HandPick& hand_pick() { return hand_pick_; }
  Baselines& baselines() { return baselines_; }
  FrontStudy& front() { return front_; }
  PlotChoices& plot() { return plot_; }

 private:
  void begin(const Lesson* lesson);
  void follow_problem();
  void note_finished_run();
  io::Reading shared_reading() const;
  void open_shared(io::Reading reading);
  std::string write_progress() const;
  void read_progress(const std::string& text);

  Application& application_;
  std::unique_ptr<const Lesson> written_;  ///< The last lesson opened that is not built in.
  const Lesson* lesson_ = nullptr;
  bool is_closed_ = false;
  Step step_ = Step::attempt;
  std::vector<Settings> attempt_settings_;
  std::vector<bool> tried_;
  bool has_started_ = false;
  std::map<std::string, Response> responses_;  ///< By the lesson's title.
  std::optional<Response> received_;

  LiveExperiment evidence_;
  std::string evidence_refusal_;
  int rounds_ = 0;
  std::vector<Finding> findings_;

  LessonDraft draft_;
  HandPick hand_pick_;
  Baselines baselines_;
  FrontStudy front_;
  PlotChoices plot_;
  bool was_forked_ = false;
};

/// The fragment of a link that opens `lesson`. Throws InputError if it would be too long.
std::string lesson_fragment(const Lesson& lesson);

}  // namespace stowage::app
