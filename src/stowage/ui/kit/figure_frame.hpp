#pragma once

#include <string_view>

#include "stowage/ui/kit/mirror.hpp"

namespace stowage::ui {

/// The space of a chart or a custom drawing: an `img` in the mirror, with a button in its top right
/// corner that saves it as PNG.
class FigureFrame {
 public:
  /// A `size` of 0 fills the space that is left.
  FigureFrame(std::string_view title, ImVec2 size, std::string_view description = {});
  FigureFrame(const FigureFrame&) = delete;
  ~FigureFrame();

  [[nodiscard]] const ImRect& rect() const { return rect_; }
  /// The side of the button's square, to keep clear.
  [[nodiscard]] static float corner();

 private:
  ImRect rect_, button_;
  bool hovered_ = false, capturing_ = false;
};

}  // namespace stowage::ui
