#pragma once

#include <set>
#include <string>
#include <vector>

#include "stowage/app/document/draft.hpp"

namespace stowage::ui {

struct GridColumn {
  app::Cell::Field field{};
  int column = 0;
  bool is_effective_value = false;  ///< Worked out, not typed.
  std::string name{};               ///< "Weight".
  std::string title{};              ///< "Weight, kg".
  bool numeric = false;
  float width = 0;  ///< What its content needs, as a length of the design.

  app::Cell cell(int item) const { return {item, field, column}; }
};

/// The columns of the cargo table: the basic ones, and of the others those that are `wanted`.
std::vector<GridColumn> cargo_columns(const app::Draft& draft,
                                      const std::set<app::Cell::Field>& wanted);
/// Adds the optional columns that the draft has a use for.
void add_used_columns(const app::Draft& draft, std::set<app::Cell::Field>& wanted);
/// Items for a Menu, which show and hide the optional columns. True if one was chosen.
bool draw_column_items(std::set<app::Cell::Field>& wanted);

std::vector<GridColumn> warehouse_columns(const app::Draft& draft);

/// What a cell shows while it is not being edited: money has its currency, for one.
std::string resting_text(const app::Draft& draft, const GridColumn& column, int item);
/// The width of a column that shows `text` whole, as a length of the design.
float width_for_text(const std::string& text);

}  // namespace stowage::ui
