#include "stowage/ui/kit/text.hpp"

#include <algorithm>
#include <cmath>

#include "stowage/ui/kit/figure_svg.hpp"
#include "stowage/ui/kit/layout.hpp"

namespace stowage::ui {
namespace {

constexpr std::string_view ellipsis = "…";

const char* end_of(std::string_view words) { return words.data() + words.size(); }

float line_height(TextStyle style) { return std::round(font(style)->FontSize * 1.14F); }

/// The longest start of `words` that is one line no wider than `width`.
std::string_view fitting(std::string_view words, float width, TextStyle style) {
  words = words.substr(0, words.find('\n'));
  if (words.empty()) return words;
  const ImFont& face = *font(style);
  const char* rest = nullptr;
  face.CalcTextSizeA(face.FontSize, width + 1, 0, words.data(), end_of(words), &rest);
  return words.substr(0, rest - words.data());
}

/// Removes the first line of a paragraph and returns it. It is never empty but at a line break.
std::string_view take_line(std::string_view& words, float width, TextStyle style) {
  std::string_view line = fitting(words, std::max(width, font(style)->FontSize * 2), style);
  const auto breaks_after = [&] {
    return line.size() < words.size() && (words[line.size()] == ' ' || words[line.size()] == '\n');
  };
  if (line.size() < words.size() && !breaks_after()) line = line.substr(0, line.rfind(' '));
  words.remove_prefix(line.empty() || breaks_after() ? line.size() + 1 : line.size());
  return line;
}

void paragraph(Node node, const TextOptions& options) {
  const Row* row = Row::current();
  const float width = row != nullptr ? row->width() : available().x;
  ImVec2 size = paragraph_size(node.name, width, options.style);
  if (row == nullptr && options.align != Align::left) size.x = width;
  node.rect = place(size);
  if (ImGui::IsItemVisible()) draw_paragraph(node.rect.Min, node.name, size.x, options);
  if (!node.name.empty()) publish(node);
}

}  // namespace

ImVec2 text_size(std::string_view words, TextStyle style) {
  const ImFont& face = *font(style);
  if (words.empty()) return {0, face.FontSize};
  const ImVec2 size = face.CalcTextSizeA(face.FontSize, FLT_MAX, 0, words.data(), end_of(words));
  return {std::ceil(size.x), size.y};
}

bool draw_text(const ImRect& rect, std::string_view words, const TextOptions& options) {
  const TextStyle style = options.style;
  std::string_view shown = fitting(words, rect.GetWidth(), style);
  const bool whole = shown.size() == words.size();
  const float ellipsis_width = whole ? 0 : text_size(ellipsis, style).x;
  if (ellipsis_width > rect.GetWidth() && !whole) return false;
  if (!whole) shown = fitting(words, rect.GetWidth() - ellipsis_width, style);

  if (FigureSvg* svg = FigureSvg::current()) {
    svg->text(rect, std::string(shown).append(whole ? "" : ellipsis), style,
              options.color != 0 ? options.color : palette().text, static_cast<int>(options.align));
  }
  const ImVec2 size = text_size(shown, style);
  const float slack = rect.GetWidth() - size.x - ellipsis_width;
  const ImVec2 corner{rect.Min.x + slack * static_cast<float>(options.align) / 2,
                      std::floor(rect.GetCenter().y - size.y / 2)};
  const auto draw = [&](ImVec2 at, std::string_view part) {
    if (part.empty()) return;
    ImGui::GetWindowDrawList()->AddText(font(style), font(style)->FontSize, at,
                                        options.color != 0 ? options.color : palette().text,
                                        part.data(), end_of(part));
  };
  draw(corner, shown);
  if (!whole) draw(corner + ImVec2{size.x, 0}, ellipsis);
  return whole;
}

ImVec2 paragraph_size(std::string_view words, float width, TextStyle style) {
  ImVec2 size;
  while (!words.empty()) {
    size.x = std::max(size.x, text_size(take_line(words, width, style), style).x);
    size.y += line_height(style);
  }
  return size;
}

void draw_paragraph(ImVec2 corner, std::string_view words, float width,
                    const TextOptions& options) {
  const ImVec2 line{width, line_height(options.style)};
  for (; !words.empty(); corner.y += line.y) {
    draw_text({corner, corner + line}, take_line(words, width, options.style), options);
  }
}

void text(std::string_view words, const TextOptions& options) {
  paragraph({.name = words}, options);
}

void muted(std::string_view words) {
  text(words, {.style = TextStyle::small, .color = palette().muted});
}

void heading(std::string_view words, TextStyle style) {
  paragraph({.role = Role::heading, .name = words}, {.style = style});
}

void status(std::string_view words, bool busy, const TextOptions& options) {
  paragraph({.role = Role::status, .name = words, .busy = busy}, options);
}

void figure(std::string_view label, std::string_view value, Color color) {
  const ImVec2 above = text_size(label, TextStyle::small);
  const ImVec2 below = text_size(value, TextStyle::figure);
  const float width = std::max(above.x, below.x) + px(16);
  const ImRect rect = place({width, above.y + below.y + px(2)});
  draw_text({rect.Min, rect.Min + above}, label, {TextStyle::small, palette().muted});
  draw_text({{rect.Min.x, rect.Max.y - below.y}, rect.Max}, value, {TextStyle::figure, color});
  publish({.name = std::string{label}.append(": ").append(value), .rect = rect});
}

}  // namespace stowage::ui
