// The only file that includes CLI11, which is slow to compile.
#include "arguments.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <thread>
#include <utility>

#include "commands.hpp"
#include "help.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/settings/overlay.hpp"

namespace stowage::cli {
namespace {

using TextTaker = std::function<void(const std::string&)>;

/// Adds a flag that takes one word each time it is given, in the order of the command line.
CLI::Option* add_text_flag(CLI::App& command, const std::string& name, std::string_view argument,
                           std::string_view help, const TextTaker& take) {
  return command.add_option(name)
      ->description(std::string(help))
      ->option_text(std::string(argument))
      ->trigger_on_parse()
      ->each(take);
}

/// CLI11 would read "010" as octal, and word its refusals for programmers.
void add_count_flag(CLI::App& command, const std::string& name, std::string_view help, int most,
                    int& count) {
  add_text_flag(command, name, "N", help, [name, most, &count](const std::string& text) {
    const DecimalReading reading = read_decimal(text);
    if (!reading.ok() || !reading.number.is_whole() || reading.number < Decimal(1) ||
        reading.number > Decimal(most)) {
      throw InputError(name + " must be a whole number from 1 to " + grouped(most) + ", not " +
                       in_quotes(text));
    }
    count = static_cast<int>(reading.number.to_double());
  });
}

/// The text before the first "=", and the text after it.
std::pair<std::string, std::string> split_at_equals(const std::string& text) {
  const std::size_t equals = text.find('=');
  return {text.substr(0, equals), equals == std::string::npos ? "" : text.substr(equals + 1)};
}

void add_reading_flags(CLI::App& command, Arguments& arguments) {
  const std::string group = "Reading the file";
  command
      .add_option("FILE", arguments.file, "A problem, a table or a benchmark file; - for stdin.")
      ->option_text(" ")
      ->required();
  for (const io::ReadOption& option : io::read_options()) {
    const std::string name = "--" + std::string(option.key);
    const auto take = [&](const std::string& text) {
      io::set_option(arguments.read_options, option.key, text);
    };
    if (option.argument.empty()) {
      command.add_flag(name)->description(std::string(option.help))->each(take)->group(group);
    } else {
      add_text_flag(command, name, option.argument, option.help, take)->group(group);
    }
  }
}

void add_setting_flags(CLI::App& command, Arguments& arguments) {
  const std::string group = "Settings";
  const auto choose = [&arguments](const std::string& key, const std::string& text) {
    arguments.choices = overlaid(arguments.choices, {{key, text}});
  };
  for (const std::string key :
       {"method", "seed", "population", "generations", "stagnation", "time-limit"}) {
    const Setting& setting = *find_setting(key);
    const bool is_choice = setting.kind == Setting::Kind::choice;
    const std::string help = is_choice ? allowed_text(setting) + "." : std::string(setting.help);
    const char* number = setting.kind == Setting::Kind::whole ? "N" : "SECONDS";
    add_text_flag(command, "--" + key, is_choice ? "M" : number, help,
                  [choose, key](const std::string& text) { choose(key, text); })
        ->group(group);
  }
  add_text_flag(command, "--set", "KEY=VALUE", "Any setting; `stowage settings` lists them.",
                [choose](const std::string& text) {
                  const auto [key, value] = split_at_equals(text);
                  if (value.empty()) {
                    throw InputError("--set takes KEY=VALUE, not " + in_quotes(text));
                  }
                  choose(key, value);
                })
      ->group(group);
}

CLI::Option* add_output_flag(CLI::App& command, Arguments& arguments, std::string_view help) {
  return add_text_flag(command, "-o,--output", "FILE", help,
                       [&](const std::string& path) { arguments.outputs.push_back(path); });
}

void add_threads_flag(CLI::App& command, Arguments& arguments) {
  constexpr int most_threads = 1024;
  arguments.threads = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
  add_count_flag(command, "--threads", "One for each core by default. Results do not depend on it.",
                 most_threads, arguments.threads);
}

void add_solve_flags(CLI::App& command, Arguments& arguments) {
  command.add_flag("--json", arguments.json, "Prints the result as one JSON object.");
  add_output_flag(command, arguments, "Also writes it as .csv, .tsv, .xlsx, .html, .txt or .json.");
  add_text_flag(command, "--warm-start", "FILE", "Begins from a placement that was saved earlier.",
                [&](const std::string& path) { arguments.warm_start = path; });
  add_threads_flag(command, arguments);
}

void add_compare_flags(CLI::App& command, Arguments& arguments) {
  command.add_flag("--json", arguments.json, "Prints a JSON list with each method's result.");
}

void add_convert_flags(CLI::App& command, Arguments& arguments) {
  add_output_flag(command, arguments, "Writes .json, .csv, .tsv, .xlsx or .lp.")->required();
}

void add_experiment_flags(CLI::App& command, Arguments& arguments) {
  add_text_flag(command, "--vary", "KEY[=A,B,...]", "A setting to vary; give it once or twice.",
                [&](const std::string& text) {
                  const auto [key, levels] = split_at_equals(text);
                  arguments.factors.push_back(read_factor(key, levels));
                });
  add_count_flag(command, "--seeds", "Runs for each value; 30 by default.", Experiment::most_seeds,
                 arguments.seeds);
  add_text_flag(command, "--within", "PERCENT",
                "A run this near the optimum succeeds; 0 by default.",
                [&](const std::string& text) { arguments.within = read_nearness(text); });
  command.add_flag("--csv", arguments.csv, "Prints the summary as CSV.");
  add_output_flag(command, arguments, "Also writes the summary as CSV.");
  add_text_flag(command, "--runs", "FILE", "Also writes every run as CSV.",
                [&](const std::string& path) { arguments.runs_output = path; });
  add_threads_flag(command, arguments);
}

void add_tune_flags(CLI::App& command, Arguments& arguments) {
  add_count_flag(command, "--candidates", "How many settings to race; 32 by default.",
                 Race::most_candidates, arguments.candidates);
  command.add_flag("--json", arguments.json, "Prints the advice as one JSON object.");
  add_output_flag(command, arguments, "Also writes the problem with the advised settings (.json).");
  add_threads_flag(command, arguments);
}

void add_page_flags(CLI::App& command, Arguments& arguments) {
  add_output_flag(command, arguments, "Writes the page to a file instead; - for stdout.");
}

void add_settings_flags(CLI::App& command, Arguments& arguments) {
  command.add_flag("--markdown", arguments.markdown, "Prints Markdown tables.");
}

struct Command {
  const char* name;
  const char* summary;
  const char* examples;
  void (*add_flags)(CLI::App&, Arguments&);
  Exit (*run)(const Arguments&);
  bool reads_problem = true;
};

constexpr auto commands = std::to_array<Command>({
    {"solve", "Finds the best placement.", examples::solve, add_solve_flags, run_solve},
    {"compare", "Runs every method side by side.", examples::compare, add_compare_flags,
     run_compare},
    {"convert", "Writes a problem in another format.", examples::convert, add_convert_flags,
     run_convert},
    {"experiment", "Varies one or two settings over many seeds.", examples::experiment,
     add_experiment_flags, run_experiment},
    {"tune", "Races settings, and confirms the winner on fresh seeds.", examples::tune,
     add_tune_flags, run_tune},
    {"page", "Opens the page in a browser.", examples::page, add_page_flags, run_page, false},
    {"settings", "Lists the keys that --set takes.", "", add_settings_flags, run_settings, false},
});

void add_command(CLI::App& program, const Command& command, Arguments& arguments) {
  CLI::App& flags = *program.add_subcommand(command.name, command.summary);
  flags.group("Commands")->footer(command.examples);
  flags.callback([&] { arguments.command = command.run; });
  command.add_flags(flags, arguments);
  if (!command.reads_problem) return;
  add_setting_flags(flags, arguments);
  add_reading_flags(flags, arguments);
}

[[noreturn]] void refuse_usage(const CLI::App& program, const CLI::ParseError& error) {
  const std::vector<CLI::App*> chosen = program.get_subcommands();
  const std::vector<std::string> unknown = program.remaining(true);
  std::string cause = error.what();
  if (!unknown.empty()) {
    cause = (chosen.empty() ? "there is no command " : "unexpected argument ") +
            in_quotes(unknown.front());
  } else if (error.get_name() == "ArgumentMismatch") {
    cause = cause.substr(0, cause.find(':')) + " needs a value";
  } else if (chosen.empty()) {
    cause = "a command is needed, such as `stowage solve FILE`";
  }
  const std::string command = chosen.empty() ? "" : chosen.front()->get_name() + " ";
  throw InputError(cause + "; see `stowage " + command + "--help`");
}

}  // namespace

std::optional<Arguments> parse_arguments(int count, const char* const* words) {
  Arguments arguments;
  CLI::App program("Decides what goes into a warehouse that cannot hold everything.", "stowage");
  program.set_help_flag("-h,--help", "Prints this help.");
  program.set_version_flag("--version", "stowage " STOWAGE_VERSION, "Prints the version.");
  program.require_subcommand(1)->footer(examples::overview);
  program.get_formatter()->label("SUBCOMMAND", "COMMAND");
  for (const Command& command : commands) add_command(program, command, arguments);
  try {
    program.parse(count, words);
  } catch (const CLI::Success& request) {
    program.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    refuse_usage(program, error);
  }
  return arguments;
}

}  // namespace stowage::cli
