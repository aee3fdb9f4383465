#pragma once

#include "stowage/app/application.hpp"
#include "stowage/io/write.hpp"

/// The commands that hand the problem or the placement on show to the world outside the page.
namespace stowage::app {

/// False while something in the problem or the settings must be mended.
bool can_save_problem(Application& application);
bool can_save_placement(Application& application);

/// Saves the problem file (json), the cargo list (csv, xlsx) or the integer program (lp).
void save_problem(Application& application, io::FileType type = io::FileType::json);
void save_placement(Application& application, io::FileType type);
/// Copies the placement as cells that paste into a spreadsheet.
void copy_placement(Application& application);
void print_report(Application& application);

}  // namespace stowage::app
