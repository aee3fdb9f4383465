#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// What the plan is worth and how sure that is, with the commands that hand it on.
void draw_headline(app::Application& application);

}  // namespace stowage::ui
