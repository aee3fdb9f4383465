#pragma once

#include <span>

#include "stowage/ui/kit/theme.hpp"

namespace stowage::ui {

enum class Stroke { solid, dashed, ghost };
enum class Shape { dot, ring, cross, diamond, square };

/// The marks that charts are made of, in pixels on the current window.
void draw_path(std::span<const ImVec2> path, Color color, float width, Stroke stroke);
void draw_shape(ImVec2 centre, float radius, Color color, Shape shape);

}  // namespace stowage::ui
