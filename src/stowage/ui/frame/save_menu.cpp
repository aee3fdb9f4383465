#include "stowage/ui/frame/save_menu.hpp"

#include "stowage/app/exports.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/menu.hpp"

namespace stowage::ui {
namespace {

using io::FileType;

void draw_placement_items(app::Application& application) {
  const bool disabled = !app::can_save_placement(application);
  const std::string which = disabled ? "There is no placement yet"
                                     : "Value " + application.shown()->result.value.grouped() +
                                           ", " + verdict(application.shown()->result);
  if (menu_item("Placement for Excel",
                {.icon = Icon::download, .detail = which, .disabled = disabled})) {
    app::save_placement(application, FileType::xlsx);
  }
  if (menu_item("Placement as CSV", {.icon = Icon::download, .disabled = disabled})) {
    app::save_placement(application, FileType::csv);
  }
  if (menu_item("Copy the placement", {.icon = Icon::copy, .disabled = disabled}))
    app::copy_placement(application);
  if (menu_item("Print the report", {.icon = Icon::print, .disabled = disabled}))
    app::print_report(application);
}

}  // namespace

void draw_save_menu(app::Application& application, bool labelled) {
  const Menu menu{"Save",
                  {.kind = ButtonKind::quiet, .icon = Icon::download, .show_label = labelled}};
  if (!menu) return;
  const bool disabled = !app::can_save_problem(application);
  const auto item = [&](std::string_view name, FileType type, std::string_view detail = {}) {
    if (menu_item(name, {.icon = Icon::download, .detail = detail, .disabled = disabled}))
      app::save_problem(application, type);
  };
  item("Problem file", FileType::json,
       disabled ? "Mend the marked fields first" : "Cargo, warehouses and settings");
  separator();
  draw_placement_items(application);
  separator();
  item("Cargo list for Excel", FileType::xlsx);
  item("Cargo list as CSV", FileType::csv);
  item("LP file", FileType::lp, "To check the answer with another solver");
}

}  // namespace stowage::ui
