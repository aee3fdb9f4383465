// What the teaching views keep over a reload. Each part is a JSON object with a version.
#include "stowage/app/application.hpp"
#include "stowage/app/classroom.hpp"
#include "stowage/app/compare/stored_studies.hpp"
#include "stowage/app/lessons/lesson_file.hpp"
#include "stowage/io/json/json_text.hpp"

namespace stowage::app {
namespace {

std::string part_file(std::vector<std::string> members) {
  members.insert(members.begin(), io::json_member("version", "1"));
  return io::json_file(members);
}

std::string flag_member(std::string_view key, bool flag) {
  return io::json_member(key, flag ? "true" : "false");
}

bool flag_at(io::Json owner, std::string_view key) { return owner.at(key).scalar() == "true"; }

template <typename Enumeration>
Enumeration enumerator_at(io::Json owner, std::string_view key, Enumeration last) {
  return static_cast<Enumeration>(
      std::clamp<std::int64_t>(owner.at(key).whole(), 0, static_cast<std::int64_t>(last)));
}

std::string write_run_part(Application& application) {
  const Playback& playback = application.runner().playback();
  const auto problem = application.workspace().valid_problem();
  if (!problem) return {};
  std::vector<std::string> ghosts;
  for (const Curve& ghost : playback.ghosts()) {
    ghosts.push_back(io::json_object({flag_member("same_problem", ghost.problem == problem),
                                      io::json_member("curve", write_curve(ghost))}));
  }
  std::vector<std::string> members{io::json_member("ghosts", io::json_lines(ghosts))};
  const auto script = application.runner().has_run() ? playback.script() : std::nullopt;
  if (script && script->newest > 0) {
    members.push_back(io::json_member("script", write_run_script(*script, *problem)));
  } else if (ghosts.empty()) {
    return {};
  }
  return part_file(members);
}

void read_run_part(Application& application, const std::string& text) {
  const auto problem = application.workspace().valid_problem();
  if (!problem) return;
  const io::JsonDocument document(text);
  for (const io::Json& ghost : document.root().at("ghosts").list()) {
    application.runner().playback().add_ghost(
        read_curve(ghost.at("curve"), flag_at(ghost, "same_problem") ? problem : nullptr));
  }
  if (const auto script = document.root().find("script")) {
    application.runner().replay(read_run_script(*script, problem));
  }
}

std::string write_pick_part(const HandPick& pick) {
  std::vector<std::string> entries;
  for (const Stored& stored : pick.placement()) {
    entries.push_back(
        io::json_object({io::json_member("unit", std::to_string(stored.unit)),
                         io::json_member("pieces", std::to_string(stored.quantity))}));
  }
  return entries.empty() ? "" : part_file({io::json_member("picked", io::json_lines(entries))});
}

void read_pick_part(HandPick& pick, const std::shared_ptr<const Problem>& problem,
                    const std::string& text) {
  if (!problem) return;
  pick.follow(problem);
  const io::JsonDocument document(text);
  for (const io::Json& entry : document.root().at("picked").list()) {
    const std::int64_t unit = entry.at("unit").whole();
    if (unit < 0 || unit >= std::ssize(problem->units)) entry.refuse("there is no such unit");
    pick.add(static_cast<int>(unit), entry.at("pieces").whole());
  }
}

std::string write_draft_part(const LessonDraft& draft) {
  const std::string lesson = write_lesson(draft.lesson, false);
  if (!draft.is_open && lesson == write_lesson({}, false)) return {};
  return part_file({flag_member("open", draft.is_open), io::json_member("lesson", lesson)});
}

LessonDraft read_draft_part(const std::string& text) {
  const io::JsonDocument document(text);
  return {read_unfinished_lesson(document.root().at("lesson")), flag_at(document.root(), "open")};
}

void keep_studies(Application& application) {
  Studies& studies = application.studies();
  const Workspace& workspace = application.workspace();
  application.autosave().keep(
      {.name = "kept runs",
       .save = [&] { return write_kept_runs(studies.runs); },
       .restore = [&](const std::string& text) { read_kept_runs(text, studies.runs, workspace); },
       .revision = [&] { return studies.runs.revision(); }});
  application.autosave().keep(
      {.name = "experiment",
       .save = [&] { return write_experiment(studies.experiment); },
       .restore =
           [&](const std::string& text) { read_experiment(text, studies.experiment, workspace); },
       .revision = [&] { return studies.experiment.live().revision(); }});
}

}  // namespace

void Classroom::keep_session() {
  Autosave& autosave = application_.autosave();
  keep_studies(application_);
  autosave.keep({.name = "run",
                 .save = [this] { return write_run_part(application_); },
                 .restore = [this](const std::string& text) { read_run_part(application_, text); },
                 .needs_same_work = true});
  autosave.keep({.name = "pick by hand",
                 .save = [this] { return write_pick_part(hand_pick_); },
                 .restore =
                     [this](const std::string& text) {
                       read_pick_part(hand_pick_, application_.workspace().valid_problem(), text);
                     },
                 .needs_same_work = true});
  autosave.keep({.name = "lesson being written",
                 .save = [this] { return write_draft_part(draft_); },
                 .restore = [this](const std::string& text) { draft_ = read_draft_part(text); }});
  autosave.keep({.name = "lesson",
                 .save = [this] { return write_progress(); },
                 .restore = [this](const std::string& text) { read_progress(text); }});
}

std::string Classroom::write_progress() const {
  std::vector<std::string> responses;
  for (const auto& [title, response] : responses_) {
    if (response != Response())
      responses.push_back(io::json_member(title, write_response(response)));
  }
  std::vector<std::string> members{
      io::json_member("responses", io::json_object(responses)),
      io::json_member("study", std::to_string(static_cast<int>(application_.studies().tab))),
      flag_member("zoomed", plot_.zoomed), flag_member("baselines", plot_.baselines)};
  if (lesson_ == nullptr) return part_file(members);
  std::string tried;
  for (const bool is_tried : tried_) tried += is_tried ? '1' : '0';
  members.insert(members.end(),
                 {io::json_member("title", io::json_string(lesson_->title)),
                  io::json_member("tried", io::json_string(tried)),
                  io::json_member("step", std::to_string(static_cast<int>(step_))),
                  flag_member("started", has_started_), flag_member("closed", is_closed_)});
  if (lesson_ == written_.get())
    members.push_back(io::json_member("written", write_lesson(*lesson_)));
  if (received_) members.push_back(io::json_member("received", write_response(*received_)));
  return part_file(members);
}

void Classroom::read_progress(const std::string& text) {
  const io::JsonDocument document(text);
  const io::Json file = document.root();
  for (const io::Json& entry : file.at("responses").members()) {
    responses_[std::string(entry.key())] = read_response(entry);
  }
  if (const auto json = file.find("written"))
    written_ = std::make_unique<const Lesson>(read_lesson(*json));
  follow_problem();
  application_.studies().tab = enumerator_at(file, "study", Studies::Tab::tuning);
  plot_ = {flag_at(file, "zoomed"), flag_at(file, "baselines")};
  const auto title = file.find("title");
  if (lesson_ == nullptr || !title || title->string() != lesson_->title) return;
  const std::string tried = file.at("tried").string();
  for (std::size_t index = 0; index < std::min(tried.size(), tried_.size()); ++index) {
    tried_[index] = tried[index] == '1';
  }
  has_started_ = flag_at(file, "started");
  is_closed_ = flag_at(file, "closed");
  set_step(enumerator_at(file, "step", Step::answer));
  if (const auto json = file.find("received")) received_ = read_response(*json);
}

}  // namespace stowage::app
