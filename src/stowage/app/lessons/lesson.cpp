#include "stowage/app/lessons/lesson.hpp"

#include <algorithm>

#include "stowage/app/platform/assets.hpp"
#include "stowage/io/problem/problem_file.hpp"
#include "stowage/model/generator.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/settings/overlay.hpp"

namespace stowage::app {
namespace {

/// `words` are in the order of `Enumeration`.
template <typename Enumeration>
Enumeration read_word(io::Json json, std::initializer_list<std::string_view> words) {
  const auto* found = std::find(words.begin(), words.end(), json.string());
  if (found == words.end()) json.refuse(in_quotes(json.string()) + " means nothing here");
  return static_cast<Enumeration>(found - words.begin());
}

Choices read_choices(io::Json json) {
  Choices choices;
  for (const io::Json& member : json.members()) choices.emplace(member.key(), member.scalar());
  return choices;
}

Problem read_problem(io::Json file) {
  const std::optional<io::Json> recipe = file.find("random_problem");
  if (!recipe) return io::read_problem_file(file.at("problem")).problem;
  recipe->allow({"units", "correlation", "capacity_percent", "seed"});
  return generate_problem(
      {.count = static_cast<int>(recipe->at("units").whole()),
       .correlation = read_word<Correlation>(recipe->at("correlation"), {"none", "weak", "strong"}),
       .capacity_percent = static_cast<int>(recipe->at("capacity_percent").whole()),
       .seed = recipe->at("seed").whole()});
}

Attempt read_attempt(io::Json json) {
  json.allow({"label", "look_for", "settings", "by_phase"});
  const std::optional<io::Json> by_phase = json.find("by_phase");
  return {.label = json.at("label").string(),
          .look_for = json.at("look_for").string(),
          .changes = read_choices(json.at("settings")),
          .by_phase = by_phase && by_phase->scalar() == "true"};
}

int read_arm(io::Json label, const std::vector<Attempt>& attempts) {
  int arm = 0;
  for (const Attempt& attempt : attempts) {
    if (attempt.by_phase) continue;
    if (attempt.label == label.string()) return arm;
    ++arm;
  }
  label.refuse("there is nothing to run that is labelled " + in_quotes(label.string()));
}

Claim read_claim(io::Json json, const std::vector<Attempt>& attempts) {
  json.allow({"says", "measure", "of", "is", "against"});
  return {.says = json.at("says").string(),
          .measure = read_word<Measure>(json.at("measure"), {"value", "evaluations", "last-gain",
                                                             "mean-fitness", "diversity"}),
          .first = read_arm(json.at("of"), attempts),
          .second = read_arm(json.at("against"), attempts),
          .expectation = read_word<Claim::Expectation>(json.at("is"), {"higher", "alike"})};
}

}  // namespace

Choices Lesson::choices_for(const Attempt& attempt) const {
  return overlaid(start.choices, attempt.changes);
}

Experiment Lesson::experiment(int round) const {
  std::vector<Arm> arms;
  for (const Attempt& attempt : attempts) {
    if (attempt.by_phase) continue;
    arms.push_back({.label = attempt.label, .settings = resolve(choices_for(attempt))});
    arms.back().settings.seed += round * seeds;
  }
  return plan_experiment(std::move(arms), seeds);
}

Lesson read_lesson(std::string_view text) {
  const io::JsonDocument document(text);
  const io::Json file = document.root();
  file.allow({"id", "title", "question", "background", "problem", "random_problem", "settings",
              "try", "answer", "seeds", "claims"});
  Lesson lesson{
      .id = file.at("id").string(),
      .title = file.at("title").string(),
      .question = file.at("question").string(),
      .background = file.at("background").string(),
      .start = {.problem = read_problem(file), .choices = read_choices(file.at("settings"))},
      .answer = file.at("answer").string(),
      .seeds = static_cast<int>(file.at("seeds").whole())};
  lesson.start.problem.name = std::string(lesson_name_prefix) + lesson.title;
  for (const io::Json& json : file.at("try").list()) lesson.attempts.push_back(read_attempt(json));
  for (const io::Json& json : file.at("claims").list()) {
    lesson.claims.push_back(read_claim(json, lesson.attempts));
  }
  return lesson;
}

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all = [] {
    std::vector<Lesson> read;
    for (const Asset& asset : assets_in("lessons")) read.push_back(read_lesson(asset.bytes));
    return read;
  }();
  return all;
}

}  // namespace stowage::app
