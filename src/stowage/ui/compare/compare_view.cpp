#include "stowage/ui/compare/compare_view.hpp"

#include <array>

#include "stowage/ui/compare/study_tabs.hpp"
#include "stowage/ui/kit/tabs.hpp"
#include "stowage/ui/kit/theme.hpp"

namespace stowage::ui {

void draw_compare_view(app::Application& application) {
  constexpr auto labels =
      std::to_array<std::string_view>({"Kept runs", "Methods", "Experiment", "Tuning"});
  constexpr std::array drawings{draw_runs_tab, draw_methods_tab, draw_experiment_tab,
                                draw_tuning_tab};
  static std::size_t chosen = 0;
  tabs("What to compare", chosen, labels, {.style = TabStyle::segmented, .fill = is_phone()});
  drawings.at(chosen)(application);
}

}  // namespace stowage::ui
