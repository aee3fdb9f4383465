#include "stowage/ui/plan/lots_tab.hpp"

#include <algorithm>
#include <map>

#include "stowage/app/document/references.hpp"
#include "stowage/io/export/plan_words.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/memo.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"
#include "stowage/ui/plan/lot_chips.hpp"

namespace stowage::ui {
namespace {

std::string totals_text(const Problem& problem, const Totals& totals) {
  return counted(totals.pieces, "piece") +
         (totals.value == Decimal() ? "" : " · " + io::money_text(problem, totals.value));
}

void draw_place_title(const std::string& name, const std::string& note, const std::string& totals) {
  Row row(px(8), 0);
  heading(name, TextStyle::strong);
  if (!note.empty()) text(note, {.color = palette().muted});
  row.align_right();
  text(totals, {.color = palette().muted});
}

/// A bar and its figures for each dimension, as many abreast as leave every number whole.
void draw_gauges(const Problem& problem, const Warehouse& warehouse, const Totals& load) {
  std::vector<std::string> figures;
  float widest = px(120);
  const auto dimensions = static_cast<int>(problem.dimensions.size());
  for (int dimension = 0; dimension < dimensions; ++dimension) {
    figures.push_back(capitalised(problem.dimensions[dimension]) + " " +
                      load.size[dimension].grouped() + " of " +
                      amount_text(problem, dimension, warehouse.capacity[dimension]));
    widest = std::max(widest, text_size(figures.back(), TextStyle::small).x + px(16));
  }
  const int abreast = std::clamp(static_cast<int>(available().x / widest), 1, dimensions);
  const float width = std::floor((available().x + px(12)) / static_cast<float>(abreast) - px(12));
  const Row row(px(12), 0);
  for (int dimension = 0; dimension < dimensions; ++dimension) {
    const ImRect rect = place({width, px(24)});
    const Decimal capacity = warehouse.capacity[dimension];
    const auto share = static_cast<float>(load.size[dimension].to_double() / capacity.to_double());
    const ImRect words{rect.Min, {rect.Max.x, rect.Min.y + px(16)}};
    const std::string fullness = fullness_text(load.size[dimension], capacity);
    // The name gives way to the percentage where the measure says which dimension this is.
    const bool is_tight = widest + px(30) > width && !measure_of(problem, dimension).empty();
    const std::string shown =
        figures[dimension].substr(is_tight ? problem.dimensions[dimension].size() + 1 : 0);
    draw_text(words, shown, {TextStyle::small});
    if (text_size(shown + fullness, TextStyle::small).x + px(10) < width) {
      draw_text(words, fullness, {TextStyle::small, palette().muted, Align::right});
    }
    const ImRect bar{{rect.Min.x, rect.Max.y - px(6)}, rect.Max};
    draw_box(bar, palette().border, 0, px(3));
    if (share > 0)
      draw_box({bar.Min, {bar.Min.x + std::max(width * share, px(3)), bar.Max.y}}, palette().blue,
               0, px(3));
    publish({.name = figures[dimension], .rect = rect});
  }
}

/// The frame around one place, on which a lot can be dropped.
template <typename Content>
void draw_place(const std::string& name, int entry, const Content& draw_content) {
  {
    const Pane card("place", {.size = {0, fit_content}, .padding = px(10, 8), .card = true});
    const MirrorGroup group(
        {.role = Role::group, .name = name, .rect = ImGui::GetCurrentWindowRead()->Rect()});
    draw_content();
  }
  accept_dropped_lot(GImGui->LastItemData.Rect, entry);
}

void draw_warehouse_card(app::Application& application,
                         const std::shared_ptr<const app::Answer>& plan, const app::Lots& lots,
                         int index) {
  const Problem& problem = *plan->problem;
  const Warehouse& warehouse = problem.warehouses[lots.entries[index]];
  const Totals& load = plan->report.loads[index];
  const std::string name = warehouse_name(problem, index);
  std::vector<std::string> notes = warehouse.conditions;
  if (warehouse.cost > Decimal() && !io::counts_warehouses(problem)) {
    notes.push_back("costs " + io::money_text(problem, warehouse.cost) +
                    (load.pieces == 0 ? " if used" : ""));
  }
  const IdScope scope(static_cast<std::size_t>(index));
  draw_place(name, lots.entries[index], [&] {
    draw_place_title(name, io::join(notes, ", "),
                     load.pieces == 0 ? "empty" : totals_text(problem, load));
    draw_gauges(problem, warehouse, load);
    draw_lot_chips(application, plan, lots.stored[index], lots.entries[index]);
  });
}

void draw_warehouse_cards(app::Application& application,
                          const std::shared_ptr<const app::Answer>& plan, const app::Lots& lots) {
  constexpr int cards_at_a_time = 20;
  static int most_cards = cards_at_a_time;
  int cards = 0;
  int spare = 0;
  for (int index = 0; index < std::ssize(lots.stored); ++index) {
    const bool is_first = index == 0 || lots.entries[index - 1] != lots.entries[index];
    if (lots.stored[index].empty() && !is_first) {
      ++spare;
    } else if (++cards <= most_cards) {
      draw_warehouse_card(application, plan, lots, index);
    }
  }
  if (cards <= cards_at_a_time) most_cards = cards_at_a_time;
  if (cards > most_cards &&
      button("Show more of the other " + counted(cards - most_cards, "warehouse"),
             {.id = "more"})) {
    most_cards += cards_at_a_time;
  }
  if (spare > 0 && !io::counts_warehouses(*plan->problem))
    muted("Not needed: " + counted(spare, "more warehouse") + ".");
}

}  // namespace

void draw_lots_tab(app::Application& application, const std::shared_ptr<const app::Answer>& plan) {
  static Memo<app::Answer, app::Lots> memo;
  const app::Lots& lots = memo.of(plan, app::lots_of);
  {
    const Pane places("places");
    draw_warehouse_cards(application, plan, lots);
    draw_place("Left out", left_out_entry, [&] {
      draw_place_title("Left out", "",
                       lots.left_out.empty() ? "nothing: everything fits"
                                             : totals_text(*plan->problem, lots.left_out_totals));
      draw_lot_chips(application, plan, lots.left_out, left_out_entry);
    });
  }
  finish_lot_drag(application, plan, GImGui->LastItemData.Rect);
}

}  // namespace stowage::ui
