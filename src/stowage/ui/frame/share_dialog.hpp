#pragma once

#include "stowage/app/application.hpp"

namespace stowage::ui {

/// Makes a link and copies it, then shows it, or why there is none.
class ShareDialog {
 public:
  void open(app::Application& application);
  void draw(app::Application& application);

 private:
  bool open_ = false;
  std::string link_;
  std::string refusal_;
};

}  // namespace stowage::ui
