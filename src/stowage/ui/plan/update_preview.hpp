#pragma once

#include "stowage/app/document/update.hpp"

namespace stowage::ui {

/// What updating the list would add, change and remove.
void draw_update_preview(const app::ListUpdate& update);

}  // namespace stowage::ui
