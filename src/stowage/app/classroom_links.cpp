// Lessons, runs and responses travel as attachments of a share link.
#include <algorithm>

#include "stowage/app/application.hpp"
#include "stowage/app/classroom.hpp"
#include "stowage/app/lessons/lesson_file.hpp"
#include "stowage/io/link/share_link.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/settings/table.hpp"

namespace stowage::app {
namespace {

constexpr std::string_view lesson_link_prefix = "lesson=";

const Lesson& built_in_lesson(std::string_view id) {
  const auto found = std::find_if(lessons().begin(), lessons().end(),
                                  [id](const Lesson& lesson) { return lesson.id == id; });
  if (found != lessons().end()) return *found;
  throw InputError("The link is to a lesson " + in_quotes(id) +
                   ", but there is none of that name.");
}

/// A built-in lesson goes by its name. Another has its problem only if that is not the link's.
std::string lesson_attachment(const Lesson& lesson, const Problem& problem) {
  return lesson.id.empty() ? write_lesson(lesson, lesson.start.problem != problem)
                           : io::json_string(lesson.id);
}

/// Gives an attachment to `read`, if the link has it.
template <typename Read>
void read_attachment(const io::Reading& reading, const std::string& name, const Read& read) {
  const auto found = reading.attachments.find(name);
  if (found == reading.attachments.end()) return;
  try {
    read(io::JsonDocument(found->second).root());
  } catch (const InputError& error) {
    throw InputError("The " + name + " in this link cannot be opened: " + error.what() + ".");
  }
}

}  // namespace

std::string lesson_fragment(const Lesson& lesson) {
  if (!lesson.id.empty()) return std::string(lesson_link_prefix) + lesson.id;
  io::Reading reading = lesson.start;
  reading.attachments["lesson"] = lesson_attachment(lesson, reading.problem);
  return io::write_shared(reading);
}

std::string Classroom::fragment() const {
  return lesson() == nullptr ? "" : lesson_fragment(*lesson_);
}

io::Reading Classroom::shared_reading() const {
  const Workspace& workspace = application_.workspace();
  io::Reading reading = application_.packed_work();
  // In a lesson the plan would give the answer away.
  if (lesson() != nullptr) reading.plan.reset();
  reading.choices["method"] = name_of(workspace.settings().method);
  reading.choices["seed"] = std::to_string(workspace.settings().seed);
  if (lesson() != nullptr)
    reading.attachments["lesson"] = lesson_attachment(*lesson_, reading.problem);
  const Runner& runner = application_.runner();
  if (!runner.has_run()) return reading;
  const std::optional<RunScript> script = runner.playback().script();
  if (!script) {
    throw InputError(
        "This run has had too many changes to be replayed. Reset it, and share again.");
  }
  if (script->newest > 0 || !script->warm_start.empty()) {
    reading.attachments["run"] = write_run_script(*script, reading.problem);
  }
  return reading;
}

std::string Classroom::share_fragment() const { return io::write_shared(shared_reading()); }

std::string Classroom::response_fragment() {
  io::Reading reading = shared_reading();
  reading.attachments["answer"] = write_response(response());
  return io::write_shared(reading);
}

bool Classroom::open_link(std::string_view fragment) {
  const bool names_lesson = fragment.starts_with(lesson_link_prefix);
  if (!names_lesson && !io::is_share_fragment(fragment)) return false;
  application_.host().clear_fragment();
  if (names_lesson) {
    // If there is no such lesson, the list of those that exist stays on show.
    close();
    application_.set_view(View::lessons);
    open(built_in_lesson(fragment.substr(lesson_link_prefix.size())));
    return true;
  }
  io::Reading reading = io::read_share_fragment(fragment);
  if (!reading.attachments.contains("lesson") && !reading.attachments.contains("run")) return false;
  open_shared(std::move(reading));
  return true;
}

void Classroom::open_shared(io::Reading reading) {
  const Lesson* lesson = nullptr;
  std::unique_ptr<Lesson> written;
  std::optional<Response> response;
  read_attachment(reading, "lesson", [&](io::Json json) {
    if (json.kind() != io::Json::Kind::string) {
      written = std::make_unique<Lesson>(read_lesson(json, &reading.problem));
      written->id.clear();
    }
    lesson = written ? written.get() : &built_in_lesson(json.string());
    reading.problem.name = lesson->start.problem.name;
  });
  read_attachment(reading, "answer", [&](io::Json json) { response = read_response(json); });
  read_attachment(reading, "run", [&](io::Json json) {
    read_run_script(json, std::make_shared<const Problem>(reading.problem));
  });

  application_.open(reading, lesson != nullptr ? Origin::built_in : Origin::link);
  application_.set_view(lesson != nullptr ? View::lessons : View::evolve);
  if (lesson != nullptr) {
    if (written) written_ = std::move(written);
    begin(lesson);
    received_ = std::move(response);
    if (received_) step_ = Step::answer;
  }
  // It is read again, so that it shares the problem that is now on the page.
  read_attachment(reading, "run", [&](io::Json json) {
    if (const auto problem = application_.workspace().valid_problem()) {
      application_.runner().replay(read_run_script(json, problem));
    }
  });
}

bool Classroom::open_file(std::string_view bytes) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  if (bytes.starts_with(byte_order_mark)) bytes.remove_prefix(byte_order_mark.size());
  if (!is_lesson_file(bytes)) return false;
  try {
    open_written(read_lesson(bytes));
  } catch (const InputError& error) {
    throw InputError("This lesson cannot be opened: " + std::string(error.what()) + ".");
  }
  return true;
}

}  // namespace stowage::app
