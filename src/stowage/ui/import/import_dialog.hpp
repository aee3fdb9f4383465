#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// The preview of a table, or the choice of an instance, while an import waits.
void draw_import_dialog(app::Application& application);

}  // namespace stowage::ui
