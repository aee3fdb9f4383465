#pragma once

#include "stowage/app/lessons/classroom.hpp"

namespace stowage::ui {

/// A panel in which the open lesson's claims are tested over many seeds.
void draw_evidence(app::Classroom& classroom);

}  // namespace stowage::ui
