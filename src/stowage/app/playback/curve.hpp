#pragma once

#include <memory>
#include <string>
#include <vector>

#include "stowage/app/playback/history.hpp"
#include "stowage/io/export/sheet.hpp"
#include "stowage/io/json/json.hpp"
#include "stowage/settings/settings.hpp"

namespace stowage::app {

/// The figures of a run that is over, to be drawn beside others.
struct Curve {
  std::shared_ptr<const Problem> problem{};  ///< Null for one that is no longer on the page.
  Settings settings{};                       ///< Those with which it ended.
  std::vector<Sample> samples{};             ///< Never empty.
  bool was_changed = false;                  ///< Whether anything was changed during the run.
};

/// As JSON. A long curve is thinned. Its problem is left out.
std::string write_curve(const Curve& curve);
/// Throws InputError.
Curve read_curve(io::Json json, std::shared_ptr<const Problem> problem);

/// A row for each sample, under the name of its run.
void add_rows(io::Sheet& sheet, const std::string& run, const std::vector<Sample>& samples);

/// A number as JSON that reads back exactly, NaN included, and back.
std::string write_real(double number);
double read_real(io::Json json);

}  // namespace stowage::app
