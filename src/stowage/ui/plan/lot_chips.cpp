#include "stowage/ui/plan/lot_chips.hpp"

#include <algorithm>
#include <utility>

#include "stowage/app/document/lot_moves.hpp"
#include "stowage/app/document/references.hpp"
#include "stowage/io/export/plan_words.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/ui/kit/frame.hpp"
#include "stowage/ui/kit/keys.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/tooltip.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

struct LotDrag {
  std::shared_ptr<const Problem> problem{};
  int unit = 0;
  int from = left_out_entry;
  std::string label{};
  std::optional<int> over{};  ///< In this frame.
};

std::optional<LotDrag> lot_drag;
/// The lot that was last moved by its menu. The keyboard follows it to its new place.
std::optional<std::pair<int, int>> followed_lot;

/// Why the unit cannot go there, as far as that can be said without solving; else empty.
std::string refusal_of(const Problem& problem, int unit, int entry) {
  if (entry == left_out_entry) return {};
  for (const std::string& need : problem.units[unit].needs) {
    if (!app::has_word(problem.warehouses[entry].conditions, need)) {
      return unit_name(problem, unit) + " needs " + in_quotes(need) + ", which " +
             app::entry_name(problem, entry) + " does not offer";
    }
  }
  return {};
}

void send_lot(app::Application& application, const app::Answer& plan, int unit, int entry) {
  if (plan.problem.get() != &application.workspace().problem()) return;
  if (const std::string refusal = refusal_of(*plan.problem, unit, entry); !refusal.empty()) {
    return application.notices().refuse(refusal + ".");
  }
  application.edit("moving " + unit_name(*plan.problem, unit), [&](app::Draft& draft) {
    entry == left_out_entry ? leave_lot_out(draft, unit) : move_lot(draft, plan, unit, entry);
  });
}

void draw_lot_menu_items(app::Application& application,
                         const std::shared_ptr<const app::Answer>& plan, int unit, int from) {
  constexpr int most_places = 40;
  const Problem& problem = *plan->problem;
  if (&problem != &application.workspace().problem()) return close_menu();
  const auto item = [&](const std::string& name, int entry, Icon icon) {
    const IdScope scope(static_cast<std::size_t>(entry) + 1);
    const std::string refusal = refusal_of(problem, unit, entry);
    if (!menu_item(name, {.icon = icon, .detail = refusal, .disabled = !refusal.empty()})) return;
    send_lot(application, *plan, unit, entry);
    followed_lot = {unit, entry};
  };
  for (int entry = 0; entry < std::min<int>(std::ssize(problem.warehouses), most_places); ++entry) {
    item((entry == from ? "Keep in " : "Move to ") + app::entry_name(problem, entry), entry,
         entry == from ? Icon::pin : Icon::box);
  }
  if (plan->pieces[unit] > 0) item("Leave out", left_out_entry, Icon::ban);
  if ((problem.units[unit].rule != Rule::free || !problem.units[unit].only.empty()) &&
      menu_item("Let the solver decide", {.icon = Icon::reset})) {
    application.edit("unpinning a unit", [&](app::Draft& draft) { release_lot(draft, unit); });
  }
  if (plan->pieces[unit] < problem.units[unit].quantity &&
      menu_item("Why left out?", {.icon = Icon::help})) {
    application.what_if().absence.start(plan, unit);
  }
}

/// "12", "5 of 8", or nothing in a list without quantities.
std::string count_text(const app::Answer& plan, const app::LotPart& lot) {
  if (lot.offered == 1 && plan.report.offered.pieces == std::ssize(plan.pieces)) return {};
  const bool is_part = lot.offered != unlimited && lot.pieces < lot.offered;
  return grouped(lot.pieces) + (is_part ? " of " + grouped(lot.offered) : "");
}

/// Takes space for a chip, draws it, and returns where it is.
ImRect draw_chip(const Unit& unit, const std::string& count, const std::string& name, bool is_out) {
  // In a list without prices every lot must be stored, so that pin says nothing.
  const bool is_routine = unit.rule == Rule::must && unit.value == Decimal();
  const bool is_pinned = (unit.rule != Rule::free && !is_routine) || !unit.only.empty();
  const float lead = px(is_pinned ? 22 : 7);
  const float count_width = count.empty() ? 0 : text_size(count, TextStyle::small).x + px(4);
  const float width =
      std::min(lead + count_width + text_size(name, TextStyle::small).x + px(7), px(260));
  const ImRect rect = place({width, px(is_phone() ? 30 : 23)});
  const Palette& colors = palette();
  draw_box(rect, is_out ? colors.hover : colors.accent_soft,
           ImGui::IsItemHovered() ? colors.accent : 0, px(5));
  if (is_pinned) {
    draw_icon(unit.rule == Rule::never ? Icon::ban : Icon::pin,
              {rect.Min.x + px(12), rect.GetCenter().y}, colors.muted, px(12));
  }
  const ImRect inner{rect.Min + ImVec2(lead, 0), rect.Max - px(6, 0)};
  draw_text(inner, count, {TextStyle::small, is_out ? colors.muted : colors.accent});
  draw_text({inner.Min + ImVec2(count_width, 0), inner.Max}, name, {TextStyle::small});
  return rect;
}

std::string lot_hint(const Problem& problem, const app::LotPart& lot) {
  const Unit& unit = problem.units[lot.unit];
  const std::string worth = unit.value == Decimal() || !unit.at.empty()
                                ? ""
                                : ", worth " + io::money_text(problem, unit.value * lot.pieces);
  return unit_name(problem, lot.unit) + ": " + counted(lot.pieces, "piece") + worth +
         ". Drag it to move it, or click for a menu.";
}

ImGuiID chip_id(const app::LotPart& lot) { return ImGui::GetCurrentWindow()->GetID(lot.unit); }

void draw_lot(app::Application& application, const std::shared_ptr<const app::Answer>& plan,
              const std::vector<app::LotPart>& lots, std::size_t index, int entry) {
  const app::LotPart& lot = lots[index];
  const Problem& problem = *plan->problem;
  const std::string count = count_text(*plan, lot);
  const std::string name = unit_name(problem, lot.unit);
  const std::string label = count.empty() ? name : count + " " + name;
  Node node{.role = Role::button,
            .name = label,
            .rect = draw_chip(problem.units[lot.unit], count, name, entry == left_out_entry),
            .id = chip_id(lot),
            .reach = index == 0 ? Reach::tab : Reach::direct,
            .drags = true};
  node.expanded = is_menu_open(node.id);
  const Interaction state = control(node);
  if (!lot_drag && (state.hovered || state.focused)) tooltip(lot_hint(problem, lot));
  if (state.held && !lot_drag && ImGui::IsMouseDragging(0))
    lot_drag = LotDrag{plan->problem, lot.unit, entry, label};
  if (followed_lot == std::pair(lot.unit, entry) && plan == application.best_known().answer()) {
    if (frame_input().focus_visible) take_focus(node.id);
    followed_lot.reset();
  }
  if (state.focused && index + 1 < lots.size() && take_key(ImGuiKey_RightArrow))
    take_focus(chip_id(lots[index + 1]));
  if (state.focused && index > 0 && take_key(ImGuiKey_LeftArrow))
    take_focus(chip_id(lots[index - 1]));
  if (const Menu menu{node, state.pressed && !lot_drag, Role::menu})
    draw_lot_menu_items(application, plan, lot.unit, entry);
}

/// The cards may be scrolled out of view, so the first places are always at hand.
void draw_drop_bar(const Problem& problem, const ImRect& area) {
  constexpr int most_places = 5;
  const int places = std::min<int>(std::ssize(problem.warehouses), most_places);
  const ImRect bar{{area.Min.x, area.Max.y - px(52)}, area.Max};
  ImGui::SetCursorScreenPos(bar.Min);
  const Pane pane("drop bar", {.size = bar.GetSize()});
  draw_box(bar, palette().surface, palette().outline);
  if (bar.Contains(ImGui::GetMousePos())) lot_drag->over.reset();
  const float width = (bar.GetWidth() - px(6)) / static_cast<float>(places + 1);
  for (int place = 0; place <= places; ++place) {
    const int entry = place < places ? place : left_out_entry;
    const ImVec2 corner = bar.Min + ImVec2(px(6) + width * static_cast<float>(place), px(6));
    const ImRect target{corner, corner + ImVec2(width - px(6), px(40))};
    const bool is_open =
        entry != lot_drag->from && refusal_of(problem, lot_drag->unit, entry).empty();
    draw_box(target, is_open ? palette().accent_soft : palette().sunken);
    draw_text(
        target, place < places ? app::entry_name(problem, entry) : "Leave out",
        {.color = is_open ? palette().text : faded(palette().muted, 0.6F), .align = Align::centre});
    accept_dropped_lot(target, entry);
  }
}

}  // namespace

void draw_lot_chips(app::Application& application, const std::shared_ptr<const app::Answer>& plan,
                    const std::vector<app::LotPart>& lots, int entry) {
  constexpr int shown_at_first = 36;
  constexpr int shown_more = 200;
  if (lots.empty()) return;
  const int most = ImGui::GetStateStorage()->GetInt(id_of("most shown"), shown_at_first);
  const auto hidden = std::max<std::int64_t>(std::ssize(lots) - most, 0);
  const std::vector<app::LotPart> shown(lots.begin(), lots.end() - hidden);
  {
    const Row row(px(4), 0);
    for (std::size_t index = 0; index < shown.size(); ++index)
      draw_lot(application, plan, shown, index, entry);
  }
  if (hidden > 0 && button("Show more of the other " + counted(hidden, "lot"),
                           {.kind = ButtonKind::quiet, .id = "more"})) {
    ImGui::GetStateStorage()->SetInt(id_of("most shown"), most + shown_more);
  }
}

void accept_dropped_lot(const ImRect& rect, int entry) {
  if (!lot_drag || entry == lot_drag->from || !ImGui::IsMouseHoveringRect(rect.Min, rect.Max))
    return;
  lot_drag->over = entry;
  const bool is_refused = !refusal_of(*lot_drag->problem, lot_drag->unit, entry).empty();
  ImGui::GetWindowDrawList()->AddRect(
      rect.Min, rect.Max, is_refused ? palette().danger : palette().accent, px(8), 0, px(3));
}

void finish_lot_drag(app::Application& application, const std::shared_ptr<const app::Answer>& plan,
                     const ImRect& area) {
  if (lot_drag && lot_drag->problem != plan->problem) lot_drag.reset();
  if (!lot_drag) return;
  const Problem& problem = *plan->problem;
  draw_drop_bar(problem, area);
  const std::optional<int> over = std::exchange(lot_drag->over, std::nullopt);
  if (!ImGui::IsMouseDown(0)) {
    if (over) send_lot(application, *plan, lot_drag->unit, *over);
    lot_drag.reset();
    return request_layout();
  }
  const std::string refusal = over ? refusal_of(problem, lot_drag->unit, *over) : "";
  const std::string where = !over                     ? ""
                            : *over == left_out_entry ? " → left out"
                                                      : " → " + app::entry_name(problem, *over);
  read_out(refusal.empty() ? lot_drag->label + where : refusal);
  if (take_key(ImGuiKey_Escape)) {
    lot_drag.reset();
    ImGui::ClearActiveID();
  }
}

}  // namespace stowage::ui
