#pragma once

#include "stowage/app/application.hpp"
#include "stowage/ui/cargo/columns.hpp"
#include "stowage/ui/kit/theme.hpp"

namespace stowage::ui {

/// The first cell of a row of the cargo table: whether the unit is stored, where and how much of
/// it, and whether it is pinned or fits nowhere.
void draw_stored_mark(app::Application& application, int unit, const ImRect& rect);

float stored_mark_width(const Problem& problem, const std::vector<CargoColumn>& columns);

}  // namespace stowage::ui
