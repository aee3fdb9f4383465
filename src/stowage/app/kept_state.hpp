#pragma once

#include "stowage/app/application.hpp"

namespace stowage::app {

/// Makes the view and the latest steps of the undo history survive a reload. What was saved of them
/// is restored at once.
void keep_page_state(Application& application);

}  // namespace stowage::app
