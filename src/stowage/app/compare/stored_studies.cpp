#include "stowage/app/compare/stored_studies.hpp"

#include <cmath>

#include "stowage/app/playback/run_script.hpp"
#include "stowage/app/storage/session.hpp"
#include "stowage/io/json/json_text.hpp"
#include "stowage/io/problem/problem_file.hpp"

namespace stowage::app {
namespace {

using io::json_member;

std::string problem_fingerprint(const std::shared_ptr<const Problem>& problem) {
  return problem ? fingerprint_of(io::write_problem_file(*problem)) : "";
}

std::string problem_member(const std::shared_ptr<const Problem>& problem) {
  return json_member("problem", io::json_string(problem_fingerprint(problem)));
}

/// The page's problem if it is the one that `owner` was saved with; otherwise null.
std::shared_ptr<const Problem> recognise_problem(io::Json owner, const Workspace& workspace) {
  const auto problem = workspace.valid_problem();
  return owner.at("problem").string() == problem_fingerprint(problem) ? problem : nullptr;
}

std::string whole_member(std::string_view key, std::int64_t number) {
  return json_member(key, std::to_string(number));
}

std::string write_gain(const Gain& gain) {
  return "[" + std::to_string(gain.generation) + "," + std::to_string(gain.evaluations) + "," +
         write_real(gain.value) + "]";
}

Gain read_gain(io::Json json) {
  const std::vector<io::Json> numbers = json.list();
  if (numbers.size() != 3) json.refuse("a gain needs three numbers");
  const double value = read_real(numbers[2]);
  return {numbers[0].whole(), numbers[1].whole(), std::isnan(value) ? no_placement : value};
}

std::string write_outcome(const std::optional<Outcome>& outcome) {
  if (!outcome) return "null";
  const Ending& ending = outcome->ending;
  std::vector<std::string> gains;
  for (const Gain& gain : outcome->gains) gains.push_back(write_gain(gain));
  return io::json_object({whole_member("status", static_cast<int>(ending.status)),
                          whole_member("stop", static_cast<int>(ending.stop)),
                          json_member("value", io::json_string(ending.value.text())),
                          whole_member("generations", ending.generations),
                          whole_member("evaluations", ending.evaluations),
                          json_member("last_gain", write_gain(ending.last_gain)),
                          json_member("mean_fitness", write_real(ending.mean_fitness)),
                          json_member("diversity", write_real(ending.diversity)),
                          json_member("front_area", write_real(ending.front_area)),
                          json_member("gains", io::json_lines(gains))});
}

std::optional<Outcome> read_outcome(io::Json json) {
  if (json.kind() == io::Json::Kind::null) return std::nullopt;
  Outcome outcome{.ending = {.status = static_cast<Status>(json.at("status").whole()),
                             .stop = static_cast<Stop>(json.at("stop").whole()),
                             .value = decimal(json.at("value").string()),
                             .generations = json.at("generations").whole(),
                             .evaluations = json.at("evaluations").whole(),
                             .last_gain = read_gain(json.at("last_gain")),
                             .mean_fitness = read_real(json.at("mean_fitness")),
                             .diversity = read_real(json.at("diversity")),
                             .front_area = read_real(json.at("front_area"))}};
  for (const io::Json& gain : json.at("gains").list()) outcome.gains.push_back(read_gain(gain));
  return outcome;
}

std::string write_design(const ExperimentStudy::Design& design) {
  std::vector<std::string> varied;
  for (const auto& [setting, levels] : design.varied) {
    varied.push_back(
        io::json_object({json_member("key", io::json_string(setting ? setting->key : "")),
                         json_member("levels", io::json_string(levels))}));
  }
  return io::json_object(
      {json_member("varied", io::json_lines(varied)), whole_member("seeds", design.seeds)});
}

ExperimentStudy::Design read_design(io::Json json) {
  ExperimentStudy::Design design{.seeds = static_cast<int>(json.at("seeds").whole())};
  const std::vector<io::Json> varied = json.at("varied").list();
  for (std::size_t index = 0; index < std::min(varied.size(), design.varied.size()); ++index) {
    design.varied[index] = {find_setting(varied[index].at("key").string()),
                            varied[index].at("levels").string()};
  }
  if (design.varied[0].setting == nullptr) json.refuse("the experiment varies no known setting");
  return design;
}

}  // namespace

std::string write_kept_runs(const KeptRuns& runs) {
  std::vector<std::string> entries;
  for (const KeptRun& run : runs.all()) {
    entries.push_back(
        io::json_object({whole_member("number", run.number), problem_member(run.curve.problem),
                         json_member("curve", write_curve(run.curve))}));
  }
  if (entries.empty()) return {};
  return io::json_file({whole_member("version", 1), json_member("runs", io::json_lines(entries))});
}

void read_kept_runs(const std::string& text, KeptRuns& runs, const Workspace& workspace) {
  const io::JsonDocument document(text);
  for (const io::Json& entry : document.root().at("runs").list()) {
    runs.add(read_curve(entry.at("curve"), recognise_problem(entry, workspace)),
             static_cast<int>(entry.at("number").whole()));
  }
}

std::string write_experiment(const ExperimentStudy& study) {
  const LiveExperiment& live = study.live();
  if (!live.experiment()) return {};
  std::vector<std::string> outcomes;
  for (const auto& outcome : live.experiment()->batch.outcomes) {
    outcomes.push_back(write_outcome(outcome));
  }
  const ExperimentStudy::Started& started = study.started();
  return io::json_file({whole_member("version", 1), problem_member(started.subject.problem),
                        json_member("name", io::json_string(started.problem_name)),
                        json_member("settings", write_choices(started.choices)),
                        json_member("design", write_design(started.design)),
                        json_member("within", io::json_string(live.summary().within.text())),
                        whole_member("cost", static_cast<int>(live.cost())),
                        json_member("outcomes", io::json_lines(outcomes))});
}

void read_experiment(const std::string& text, ExperimentStudy& study, const Workspace& workspace) {
  const io::JsonDocument document(text);
  const io::Json file = document.root();
  const Choices choices = read_choices(file.at("settings"));
  std::vector<std::optional<Outcome>> outcomes;
  for (const io::Json& json : file.at("outcomes").list()) outcomes.push_back(read_outcome(json));
  study.live().set_within(decimal(file.at("within").string()));
  study.live().set_cost(file.at("cost").whole() == 0 ? Cost::generations : Cost::evaluations);
  study.restore({.design = read_design(file.at("design")),
                 .choices = choices,
                 .subject = {recognise_problem(file, workspace), resolve(choices)},
                 .problem_name = file.at("name").string()},
                std::move(outcomes));
}

}  // namespace stowage::app
