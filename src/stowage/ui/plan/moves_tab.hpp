#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// What the plan does to the stock: what arrives, moves and leaves.
void draw_moves_tab(const std::shared_ptr<const app::Answer>& plan);

/// The pieces of each kind, in one line.
std::string moves_summary(const std::shared_ptr<const app::Answer>& plan);

}  // namespace stowage::ui
