#pragma once

#include <cstdint>

#include "stowage/app/platform/host.hpp"

namespace stowage::app {

/// How the user likes the page to look. The theme and the text size are kept in the browser, and
/// presentation mode in the tab.
class Preferences {
 public:
  enum class Theme : std::uint8_t { system, light, dark };
  static constexpr int smallest_text = 80;
  static constexpr int largest_text = 200;

  explicit Preferences(Host& host);

  Theme theme() const { return theme_; }
  void set_theme(Theme theme);
  /// In percent of the usual size.
  int text_size() const { return text_size_; }
  void set_text_size(int percent);
  /// Large type and few panels, for a projector.
  bool presenting() const { return presenting_; }
  void set_presenting(bool presenting);

 private:
  Host& host_;
  Theme theme_ = Theme::system;
  int text_size_ = 100;
  bool presenting_ = false;
};

}  // namespace stowage::app
