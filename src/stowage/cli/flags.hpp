#pragma once

#include <functional>
#include <string>
#include <vector>

#include "arguments.hpp"

/// The flags of each command. They fill `arguments`, which must outlive them.
namespace stowage::cli {

struct Flag {
  std::string names;     ///< "--seed", or "-o,--output".
  std::string argument;  ///< "FILE"; empty for a switch, which is given "true" or "false".
  std::string help;
  /// Is called each time the flag is given, in the order of the command line.
  std::function<void(const std::string& text)> take;
  /// What this use sets, if a later use replaces it: "--capacity for weight". Else empty.
  std::function<std::string(const std::string& text)> subject;
  std::string group = "Options";
  bool required = false;
};

using Flags = std::vector<Flag>;

/// The settings, the rules and how the file is read: for every command that reads a problem.
void add_problem_flags(Flags& flags, Arguments& arguments);

void add_solve_flags(Flags& flags, Arguments& arguments);
void add_compare_flags(Flags& flags, Arguments& arguments);
void add_convert_flags(Flags& flags, Arguments& arguments);
void add_experiment_flags(Flags& flags, Arguments& arguments);
void add_tune_flags(Flags& flags, Arguments& arguments);
void add_page_flags(Flags& flags, Arguments& arguments);
void add_settings_flags(Flags& flags, Arguments& arguments);

}  // namespace stowage::cli
