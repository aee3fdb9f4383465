#pragma once

#include <string_view>

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// A button whose menu lists the known tags or conditions, and gives one to all of `items` or takes
/// it away. `field` is `tags`, `needs` or `conditions`.
void draw_word_menu(app::Application& application, std::string_view name, app::Cell::Field field,
                    const std::vector<int>& items);

}  // namespace stowage::ui
