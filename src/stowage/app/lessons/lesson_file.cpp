#include "stowage/app/lessons/lesson_file.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "stowage/app/playback/run_script.hpp"
#include "stowage/io/json/json_text.hpp"
#include "stowage/io/problem/problem_file.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/generator.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/model/limits.hpp"

namespace stowage::app {
namespace {

constexpr int lesson_version = 1;
constexpr std::size_t longest_lesson_text = 4'000;

// Each list is in the order of its enumeration.
constexpr auto correlation_words = std::to_array<std::string_view>({"none", "weak", "strong"});
constexpr auto expectation_words = std::to_array<std::string_view>({"higher", "alike"});
constexpr auto plot_words =
    std::to_array<std::string_view>({"generations", "evaluations", "front"});
constexpr auto measure_words = std::to_array<std::string_view>(
    {"value", "evaluations", "last-gain", "mean-fitness", "diversity", "front-area"});

template <typename Enumeration>
Enumeration read_word(io::Json json, std::span<const std::string_view> words) {
  const auto found = std::find(words.begin(), words.end(), json.string());
  if (found == words.end()) {
    json.refuse(in_quotes(json.key()) + " must be one of " + io::join(words, ", "));
  }
  return static_cast<Enumeration>(found - words.begin());
}

/// Empty if the member is missing.
std::string read_words(io::Json owner, std::string_view key) {
  const std::optional<io::Json> json = owner.find(key);
  if (json && json->string().size() > longest_lesson_text) {
    json->refuse(in_quotes(key) + " is longer than " + grouped(longest_lesson_text) +
                 " characters");
  }
  return json ? json->string() : "";
}

bool read_flag(io::Json owner, std::string_view key) {
  const std::optional<io::Json> json = owner.find(key);
  if (json && json->kind() != io::Json::Kind::boolean) {
    json->refuse(in_quotes(key) + " must be true or false");
  }
  return json && json->scalar() == "true";
}

int read_between(io::Json json, int least, int most) {
  if (json.whole() < least || json.whole() > most) {
    json.refuse(in_quotes(json.key()) + " must be from " + grouped(least) + " to " + grouped(most));
  }
  return static_cast<int>(json.whole());
}

std::vector<io::Json> read_entries(io::Json owner, std::string_view key, std::size_t most) {
  const std::optional<io::Json> json = owner.find(key);
  if (json && json->list().size() > most) {
    json->refuse(in_quotes(key) + " can have at most " + std::to_string(most) + " entries");
  }
  return json ? json->list() : std::vector<io::Json>();
}

Choices read_settings_of(io::Json owner) {
  const std::optional<io::Json> json = owner.find("settings");
  return json ? read_choices(*json) : Choices();
}

Problem read_lesson_problem(io::Json file) {
  const std::optional<io::Json> recipe = file.find("random_problem");
  if (!recipe) return io::read_problem_file(file.at("problem")).problem;
  recipe->allow({"units", "correlation", "capacity_percent", "seed"});
  return generate_problem(
      {.count = read_between(recipe->at("units"), 1, limits::units),
       .correlation = read_word<Correlation>(recipe->at("correlation"), correlation_words),
       .capacity_percent = read_between(recipe->at("capacity_percent"), 1, 100),
       .seed = recipe->at("seed").whole()});
}

Attempt read_attempt(io::Json json) {
  json.allow({"label", "outcome", "settings", "by_phase"});
  return {read_words(json, "label"), read_words(json, "outcome"), read_settings_of(json),
          read_flag(json, "by_phase")};
}

/// An arm is given by its label, or by its number counted from 1.
int read_arm(io::Json json, const Lesson& lesson) {
  const std::vector<const Attempt*> arms = lesson.arms();
  if (json.kind() == io::Json::Kind::number) {
    return read_between(json, 1, static_cast<int>(arms.size())) - 1;
  }
  const auto found = std::find_if(arms.begin(), arms.end(),
                                  [&](const Attempt* arm) { return arm->label == json.string(); });
  if (found == arms.end()) json.refuse("no try is labelled " + in_quotes(json.string()));
  return static_cast<int>(found - arms.begin());
}

Claim read_claim(io::Json json, const Lesson& lesson) {
  json.allow({"says", "measure", "of", "is", "against"});
  return {.says = read_words(json, "says"),
          .measure = read_word<Measure>(json.at("measure"), measure_words),
          .first = read_arm(json.at("of"), lesson),
          .second = read_arm(json.at("against"), lesson),
          .expectation = read_word<Claim::Expectation>(json.at("is"), expectation_words)};
}

void check_attempts(io::Json json, const Lesson& lesson) {
  if (lesson.attempts.empty()) json.refuse("a lesson needs something to try");
  const std::vector<io::Json> entries = json.list();
  for (auto attempt = lesson.attempts.begin(); attempt != lesson.attempts.end(); ++attempt) {
    const io::Json entry = entries[attempt - lesson.attempts.begin()];
    const std::string place = "try " + grouped(attempt - lesson.attempts.begin() + 1);
    if (attempt->label.empty()) entry.refuse(place + " needs a label");
    if (std::any_of(lesson.attempts.begin(), attempt,
                    [&](const Attempt& other) { return other.label == attempt->label; })) {
      entry.refuse(place + " has the same label as an earlier one");
    }
  }
}

std::string words_member(std::string_view key, std::string_view words) {
  return io::json_member(key, io::json_string(words));
}

template <typename Enumeration>
std::string word_member(std::string_view key, Enumeration value,
                        std::span<const std::string_view> words) {
  return words_member(key, words[static_cast<std::size_t>(value)]);
}

std::string write_attempt(const Attempt& attempt) {
  std::vector<std::string> members{words_member("label", attempt.label),
                                   words_member("outcome", attempt.outcome),
                                   io::json_member("settings", write_choices(attempt.changes))};
  if (attempt.by_phase) members.push_back(io::json_member("by_phase", "true"));
  return io::json_object(members);
}

std::string write_claim(const Claim& claim) {
  return io::json_object({words_member("says", claim.says),
                          word_member("measure", claim.measure, measure_words),
                          io::json_member("of", std::to_string(claim.first + 1)),
                          word_member("is", claim.expectation, expectation_words),
                          io::json_member("against", std::to_string(claim.second + 1))});
}

}  // namespace

bool is_lesson_file(std::string_view text) {
  constexpr auto keys = std::to_array<std::string_view>({"stowage_lesson", "question", "try"});
  const auto is_mentioned = [&](std::string_view key) {
    return text.find(io::json_string(key) + ":") != std::string_view::npos;
  };
  if (std::none_of(keys.begin(), keys.end(), is_mentioned)) return false;
  try {
    const io::JsonDocument document(text);
    return std::any_of(keys.begin(), keys.end(),
                       [&](std::string_view key) { return document.root().find(key).has_value(); });
  } catch (const InputError&) {
    return text.starts_with('{');
  }
}

Lesson read_unfinished_lesson(io::Json json) {
  if (const auto version = json.find("stowage_lesson");
      version && version->whole() > lesson_version) {
    version->refuse("this lesson was written by a newer Stowage");
  }
  json.allow({"stowage_lesson", "id", "title", "question", "background", "predictions", "problem",
              "random_problem", "settings", "try", "answer", "seeds", "claims", "plot",
              "hide_optimum", "zoom"});
  Lesson lesson{.id = read_words(json, "id"),
                .title = read_words(json, "title"),
                .question = read_words(json, "question"),
                .background = read_words(json, "background"),
                .start = {.choices = read_settings_of(json)},
                .answer = read_words(json, "answer"),
                .hides_optimum = read_flag(json, "hide_optimum"),
                .zooms = read_flag(json, "zoom")};
  if (const auto seeds = json.find("seeds")) {
    lesson.seeds = read_between(*seeds, 1, Experiment::most_seeds);
  }
  if (const auto plot = json.find("plot")) lesson.plot = read_word<Lesson::Plot>(*plot, plot_words);
  for (const io::Json& entry : read_entries(json, "predictions", Lesson::most_predictions)) {
    lesson.predictions.push_back(entry.string());
  }
  for (const io::Json& entry : read_entries(json, "try", Lesson::most_attempts)) {
    lesson.attempts.push_back(read_attempt(entry));
  }
  for (const io::Json& entry : read_entries(json, "claims", Lesson::most_claims)) {
    lesson.claims.push_back(read_claim(entry, lesson));
  }
  return lesson;
}

Lesson read_lesson(io::Json json, const Problem* problem) {
  Lesson lesson = read_unfinished_lesson(json);
  for (const std::string_view key : {"title", "question"}) {
    if (json.at(key).string().empty())
      json.at(key).refuse("the lesson needs a " + std::string(key));
  }
  check_attempts(json.at("try"), lesson);
  lesson.start.choices.emplace("method", "paper");
  lesson.start.problem =
      problem != nullptr && !json.find("problem") ? *problem : read_lesson_problem(json);
  lesson.start.problem.name = std::string(lesson_name_prefix) + lesson.title;
  return lesson;
}

Lesson read_lesson(std::string_view text) { return read_lesson(io::JsonDocument(text).root()); }

std::string write_lesson(const Lesson& lesson, bool with_problem) {
  std::vector<std::string> attempts;
  for (const Attempt& attempt : lesson.attempts) attempts.push_back(write_attempt(attempt));
  std::vector<std::string> claims;
  for (const Claim& claim : lesson.claims) claims.push_back(write_claim(claim));
  std::vector<std::string> members{
      io::json_member("stowage_lesson", std::to_string(lesson_version)),
      words_member("title", lesson.title),
      words_member("question", lesson.question),
      words_member("background", lesson.background),
      io::json_member("predictions", io::json_names(lesson.predictions)),
      io::json_member("settings", write_choices(lesson.start.choices)),
      io::json_member("try", io::json_lines(attempts)),
      words_member("answer", lesson.answer),
      io::json_member("seeds", std::to_string(lesson.seeds)),
      io::json_member("claims", io::json_lines(claims)),
      word_member("plot", lesson.plot, plot_words),
      io::json_member("hide_optimum", lesson.hides_optimum ? "true" : "false")};
  if (lesson.zooms) members.push_back(io::json_member("zoom", "true"));
  if (with_problem) {
    members.push_back(io::json_member("problem", io::write_problem_file(lesson.start.problem)));
  }
  return io::json_file(members);
}

std::string write_response(const Response& response) {
  return io::json_object({words_member("name", response.name),
                          words_member("prediction", response.prediction),
                          words_member("answer", response.answer)});
}

Response read_response(io::Json json) {
  return {json.at("name").string(), json.at("prediction").string(), json.at("answer").string()};
}

}  // namespace stowage::app
