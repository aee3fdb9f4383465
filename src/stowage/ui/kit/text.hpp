#pragma once

#include <string_view>

#include "stowage/ui/kit/font.hpp"

// Text is only ever text here: `%s` and `##` are shown as they are.

namespace stowage::ui {

enum class Align { left, centre, right };

struct TextOptions {
  TextStyle style = TextStyle::body;
  /// 0 is the theme's colour for text.
  Color color = 0;
  Align align = Align::left;
};

/// A paragraph, wrapped to the space that is left.
void text(std::string_view words, const TextOptions& options = {});
/// A small grey paragraph, for help and captions.
void muted(std::string_view words);
void heading(std::string_view words, TextStyle style = TextStyle::heading);
/// The page's one `status` region. While `busy`, screen readers do not read out each change.
void status(std::string_view words, bool busy, const TextOptions& options = {});
/// A large number under a small label.
void figure(std::string_view label, std::string_view value, Color color = 0);

// For custom drawing. These take no space in the layout and publish nothing.

ImVec2 text_size(std::string_view words, TextStyle style = TextStyle::body);
/// One line, centred vertically in `rect` and cut with an ellipsis. Returns whether it was whole.
bool draw_text(const ImRect& rect, std::string_view words, const TextOptions& options = {});
/// The size of `words` when wrapped at `width`, and the same drawn from `corner`.
ImVec2 paragraph_size(std::string_view words, float width, TextStyle style = TextStyle::body);
void draw_paragraph(ImVec2 corner, std::string_view words, float width,
                    const TextOptions& options = {});

}  // namespace stowage::ui
