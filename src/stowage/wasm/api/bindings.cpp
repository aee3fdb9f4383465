// The C++ half of the JavaScript API. It speaks JSON text; wrapper.js makes objects and errors.
#include <emscripten/bind.h>

#include <new>
#include <optional>
#include <string>
#include <vector>

#include "stowage/io/json/json.hpp"
#include "stowage/io/json/json_text.hpp"
#include "stowage/io/problem/problem_file.hpp"
#include "stowage/io/problem/result_file.hpp"
#include "stowage/io/problem/result_list.hpp"
#include "stowage/io/read.hpp"
#include "stowage/io/saved_placement.hpp"
#include "stowage/settings/overlay.hpp"
#include "stowage/solver/compare.hpp"
#include "stowage/solver/solver.hpp"

namespace stowage {
namespace {

/// `{"answer": ...}` or `{"error": "..."}`. An exception must not leave WebAssembly: JavaScript
/// could not read it, and its memory would be lost.
template <typename Work>
std::string reply(const Work& work) {
  try {
    return R"({"answer": )" + std::string(work()) + "}";
  } catch (const std::bad_alloc&) {
    return R"({"error": "there is not enough memory"})";
  } catch (const std::exception& error) {
    return R"({"error": )" + io::json_string(error.what()) + "}";
  }
}

const char* json_boolean(bool truth) { return truth ? "true" : "false"; }

/// Calls `take` for each entry of `[["key", "text"], ...]`.
template <typename Take>
void for_each_pair(const std::string& pairs, const Take& take) {
  const io::JsonDocument document(pairs);
  for (const io::Json& entry : document.root().list()) {
    const std::vector<io::Json> pair = entry.list();
    take(pair.at(0).string(), pair.at(1).string());
  }
}

io::Reading read_with_settings(const std::string& bytes, const std::string& settings) {
  io::Reading reading = io::read(bytes);
  for_each_pair(settings, [&](const std::string& key, const std::string& text) {
    reading.choices = overlaid(reading.choices, {{key, text}});
  });
  return reading;
}

std::string read_problem(const std::string& bytes, const std::string& options) {
  return reply([&] {
    io::ReadOptions read_options;
    for_each_pair(options, [&](const std::string& key, const std::string& text) {
      io::set_option(read_options, key, text);
    });
    const io::Reading reading = io::read(bytes, read_options);
    return io::json_object(
        {io::json_member("problem", io::write_problem_file(reading.problem, reading.choices)),
         io::json_member("notices", io::json_names(reading.notices))});
  });
}

std::string compare_methods(const std::string& bytes, const std::string& settings) {
  return reply([&] {
    const io::Reading reading = read_with_settings(bytes, settings);
    Comparison comparison(reading.problem, reading.choices);
    while (comparison.advance(1)) {
    }
    return io::write_results(reading.problem, comparison.results());
  });
}

/// A solver with the problem that names its units. The other calls follow a `start` that succeeded.
class BoundRun {
 public:
  std::string start(const std::string& bytes, const std::string& settings,
                    const std::string& warm_start) {
    return reply([&] {
      io::Reading reading = read_with_settings(bytes, settings);
      problem_ = std::move(reading.problem);
      const Placement placement =
          warm_start.empty() ? Placement() : io::read_placement(warm_start, problem_).placement;
      solver_.emplace(problem_, resolve(reading.choices), placement);
      return "null";
    });
  }

  std::string step() {
    return reply([&] { return json_boolean(solver_->step()); });
  }
  std::string advance(double seconds) {
    return reply([&] { return json_boolean(solver_->advance(seconds)); });
  }
  std::string result() const {
    return reply([&] { return io::write_result(problem_, solver_->result()); });
  }
  double progress() const { return solver_->progress(); }
  void cancel() { solver_->cancel(); }

 private:
  Problem problem_;
  std::optional<Solver> solver_;
};

std::string version() { return STOWAGE_VERSION; }

}  // namespace

EMSCRIPTEN_BINDINGS(stowage) {
  emscripten::function("version", &version);
  emscripten::function("readProblem", &read_problem);
  emscripten::function("compareMethods", &compare_methods);
  emscripten::class_<BoundRun>("BoundRun")
      .constructor()
      .function("start", &BoundRun::start)
      .function("step", &BoundRun::step)
      .function("advance", &BoundRun::advance)
      .function("result", &BoundRun::result)
      .function("progress", &BoundRun::progress)
      .function("cancel", &BoundRun::cancel);
}

}  // namespace stowage
