#include "stowage/ui/cargo/stored_mark.hpp"

#include <algorithm>

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

/// "3", "North" or "2 North, 1 South"; nothing for a single piece in the only warehouse.
std::string whereabouts(const app::Answer& answer, int unit) {
  const Problem& problem = *answer.problem;
  const Placement& placement = answer.result.placement;
  auto stored = std::partition_point(placement.begin(), placement.end(),
                                     [&](const Stored& entry) { return entry.unit < unit; });
  const bool counts = problem.units[unit].quantity != 1;
  const bool names = problem.warehouses.size() > 1;
  std::string words;
  for (; stored != placement.end() && stored->unit == unit; ++stored) {
    if (!words.empty()) words += ", ";
    if (counts) words += grouped(stored->quantity) + (names ? " " : "");
    if (names) words += warehouse_name(problem, stored->warehouse);
  }
  return words;
}

}  // namespace

void draw_stored_mark(app::Application& application, int unit, const ImRect& rect) {
  const app::Workspace& workspace = application.workspace();
  const ImVec2 centre{rect.Min.x + px(17), rect.GetCenter().y};
  if (unit >= std::ssize(workspace.problem().units)) {
    publish({.role = Role::rowheader, .name = "New unit", .rect = rect});
    draw_icon(Icon::plus, centre, palette().muted, px(12));
    return;
  }
  const auto& answer = application.shown();
  const bool is_known =
      answer && answer->result.has_placement() && unit < std::ssize(answer->pieces);
  const bool is_stored = is_known && answer->pieces[unit] > 0;
  const std::string where = is_stored ? whereabouts(*answer, unit) : "";
  const auto& fits_nowhere = workspace.review().fits_nowhere;
  const Rule rule = workspace.problem().units[unit].rule;

  std::string words = !is_known ? "Undecided" : is_stored ? "Stored" : "Left out";
  if (!where.empty()) words += ": " + where;
  if (!fits_nowhere.empty() && fits_nowhere[unit]) {
    words = "Fits in no warehouse";
    draw_icon(Icon::warning, centre, palette().warning);
  } else if (rule != Rule::free) {
    words += rule == Rule::must ? " (pinned in)" : " (pinned out)";
    draw_icon(rule == Rule::must ? Icon::pin : Icon::ban, centre,
              rule == Rule::must ? palette().blue : palette().vermilion);
  } else if (is_stored) {
    ImGui::GetWindowDrawList()->AddCircleFilled(centre, px(5), palette().blue);
  } else {
    ImGui::GetWindowDrawList()->AddCircle(
        centre, px(4.5F), is_known ? palette().outline : palette().border, 0, px(1));
  }
  draw_text({rect.Min + px(28, 0), rect.Max}, where, {TextStyle::small, palette().muted});
  publish({.role = Role::rowheader, .name = words, .rect = rect});
  if (ImGui::IsWindowHovered() && rect.Contains(ImGui::GetMousePos())) read_out(words);
}

float stored_mark_width(const Problem& problem, const std::vector<CargoColumn>& columns) {
  const bool counts = std::any_of(columns.begin(), columns.end(), [](const CargoColumn& column) {
    return column.field == app::Cell::Field::quantity;
  });
  return px(30 + (counts ? 26 : 0) + (problem.warehouses.size() > 1 ? 56 : 0));
}

}  // namespace stowage::ui
