#pragma once

#include "stowage/app/classroom.hpp"

namespace stowage::ui {

/// The open lesson's claims, tested over many seeds. It goes in a Panel.
void draw_evidence(app::Classroom& classroom);

}  // namespace stowage::ui
