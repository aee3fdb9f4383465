#include "stowage/app/playback/run_script.hpp"

#include "stowage/app/playback/changes.hpp"
#include "stowage/io/json/json_text.hpp"
#include "stowage/io/problem/problem_file.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/settings/overlay.hpp"

namespace stowage::app {
namespace {

std::int64_t read_count(io::Json json) {
  if (json.whole() < 0) json.refuse("a run cannot have a negative count");
  return json.whole();
}

Placement read_warm_start(io::Json json, const Problem& problem) {
  Placement placement;
  for (const io::Json& entry : json.list()) {
    const std::int64_t unit = read_count(entry.at("unit"));
    const std::int64_t warehouse = read_count(entry.at("warehouse"));
    if (unit >= std::ssize(problem.units) || warehouse >= warehouse_count(problem)) {
      entry.refuse("the run starts from a placement for another problem");
    }
    placement.push_back(
        {static_cast<int>(unit), static_cast<int>(warehouse), read_count(entry.at("quantity"))});
  }
  return placement;
}

std::string count_member(std::string_view key, std::int64_t count) {
  return io::json_member(key, std::to_string(count));
}

}  // namespace

std::string write_choices(const Choices& choices) {
  std::vector<std::string> members;
  for (const auto& [key, text] : choices) {
    members.push_back(io::json_member(key, io::json_string(text)));
  }
  return io::json_object(members);
}

Choices read_choices(io::Json json) {
  Choices choices;
  for (const io::Json& member : json.members()) {
    const Choices one{{std::string(member.key()), std::string(member.scalar())}};
    try {
      resolve(one);
    } catch (const InputError& error) {
      member.refuse(error.what());
    }
    choices = overlaid(choices, one);
  }
  return choices;
}

// A stage names its problem only where that differs from the next one's, or at the end from
// `problem`.
std::string write_run_script(const RunScript& script, const Problem& problem) {
  std::vector<std::string> stages;
  for (const Stage& stage : script.stages) {
    std::vector<std::string> members{
        count_member("generation", stage.generation),
        io::json_member("initialised", stage.was_initialised ? "true" : "false"),
        count_member("slices", stage.slices),
        io::json_member("settings", write_choices(choices_of(stage.settings)))};
    const Problem& next = &stage == &script.stages.back() ? problem : *(&stage + 1)->problem;
    if (stage.problem.get() != &next && *stage.problem != next) {
      members.push_back(io::json_member("problem", io::write_problem_file(*stage.problem)));
    }
    stages.push_back(io::json_object(members));
  }
  std::vector<std::string> warm_start;
  for (const auto& [unit, warehouse, quantity] : script.warm_start) {
    warm_start.push_back(
        io::json_object({count_member("unit", unit), count_member("warehouse", warehouse),
                         count_member("quantity", quantity)}));
  }
  return io::json_object({count_member("newest", script.newest),
                          count_member("shown", script.shown),
                          io::json_member("warm_start", io::json_lines(warm_start)),
                          io::json_member("stages", io::json_lines(stages))});
}

RunScript read_run_script(io::Json json, const std::shared_ptr<const Problem>& problem) {
  const std::vector<io::Json> entries = json.at("stages").list();
  if (entries.empty()) json.refuse("the run has no start");
  RunScript script{.stages = std::vector<Stage>(entries.size()),
                   .warm_start = read_warm_start(json.at("warm_start"), *problem),
                   .newest = read_count(json.at("newest")),
                   .shown = read_count(json.at("shown"))};
  Stage next{.problem = problem, .generation = script.newest};
  for (std::size_t index = entries.size(); index-- > 0;) {
    const io::Json entry = entries[index];
    Stage stage{next.problem, resolve(read_choices(entry.at("settings"))),
                read_count(entry.at("generation")), entry.at("initialised").scalar() == "true",
                read_count(entry.at("slices"))};
    if (const auto own = entry.find("problem")) {
      stage.problem = std::make_shared<const Problem>(io::read_problem_file(*own).problem);
    }
    if (stage.generation > next.generation) entry.refuse("the run's changes are out of order");
    const bool keeps_method =
        index + 1 == entries.size() || stage.settings.method == next.settings.method;
    if (!is_genetic(stage.settings.method) || !keeps_method ||
        !has_same_layout(*stage.problem, *problem)) {
      entry.refuse("a run cannot go on after this change");
    }
    script.stages[index] = next = stage;
  }
  return script;
}

}  // namespace stowage::app
