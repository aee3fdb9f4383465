// The names at the ends of a chart's lines, which take the place of its legend.
#include <algorithm>
#include <array>
#include <cmath>

#include "stowage/ui/kit/chart.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

float label_line() { return px(17); }
float label_indent() { return px(16); }

}  // namespace

bool Chart::has_end_labels() const { return options_.label_ends && body_.GetWidth() >= px(360); }

void Chart::label_end(const SeriesStyle& style, Color color, Point end) {
  if (!has_end_labels() || style.name.empty() || std::isnan(end.y)) return;
  std::erase_if(legend_, [&](const LegendEntry& entry) { return entry.name == style.name; });
  const ImVec2 pixel = to_pixel(end);
  std::string value = describe(options_.y, end.y);
  if (pixel.y > plot_.Max.y + 1) value += " ↓";
  if (pixel.y < plot_.Min.y - 1) value += " ↑";
  end_labels_.push_back(
      {std::string(style.name), std::move(value), color, ImClamp(pixel, plot_.Min, plot_.Max)});
}

float Chart::draw_end_labels() {
  if (end_labels_.empty()) return 0;
  std::stable_sort(
      end_labels_.begin(), end_labels_.end(),
      [](const EndLabel& left, const EndLabel& right) { return left.end.y < right.end.y; });
  const auto count = static_cast<float>(end_labels_.size());
  const bool stacked = count * (2 * label_line() + px(4)) <= plot_.GetHeight();
  const float height = stacked ? 2 * label_line() + px(4) : label_line();
  std::vector<double> wanted;
  for (const EndLabel& label : end_labels_) wanted.push_back(label.end.y);
  const std::vector<double> places =
      spread_apart(wanted, height, {plot_.Min.y + px(8), plot_.Max.y - height + px(8)});

  const float left = plot_.Max.x + label_indent();
  float widest = text_size(options_.x.title, TextStyle::small).x + px(20);
  for (std::size_t index = 0; index < end_labels_.size(); ++index) {
    const EndLabel& label = end_labels_[index];
    const float y = std::round(static_cast<float>(places[index]));
    draw_path(std::array{label.end, ImVec2{plot_.Max.x + px(3), label.end.y}},
              faded(label.color, 0.35F), hairline(), Stroke::dotted);
    draw_path(std::array{ImVec2{plot_.Max.x + px(3), label.end.y}, ImVec2{left - px(3), y}},
              label.color, px(1), Stroke::solid);

    const float name_width = text_size(label.name, TextStyle::strong).x;
    const float value_width = text_size(label.value, TextStyle::small).x;
    const ImRect line{left, y - label_line() / 2, body_.Max.x, y + label_line() / 2};
    const ImVec2 down{0, stacked ? label_line() : 0};
    // The last word often tells two names apart, so it moves down before the name is shortened.
    const bool wraps = stacked && name_width > line.GetWidth();
    const std::size_t cut = wraps ? label.name.rfind(' ') : std::string::npos;
    const std::string rest = cut == std::string::npos ? "" : label.name.substr(cut + 1) + " ";
    const TextOptions look{TextStyle::strong, mixed(label.color, palette().text, 0.3F)};
    draw_text({line.Min, line.Max - ImVec2{stacked ? 0 : value_width + px(4), 0}},
              label.name.substr(0, cut), look);
    const float room = std::max(line.GetWidth() - value_width - px(2), 0.0F);
    const ImVec2 indent{rest.empty() ? 0 : std::min(text_size(rest, look.style).x, room), 0};
    draw_text({line.Min + down, line.GetBL() + down + indent}, rest, look);
    draw_text({line.Min + down + indent, line.Max + down}, label.value,
              {TextStyle::small, 0, stacked ? Align::left : Align::right});
    publish({.name = label.name + ": " + label.value, .rect = {line.Min, line.Max + down}});
    widest = std::max(
        widest, stacked ? std::max(name_width, value_width) : name_width + px(6) + value_width);
  }
  // In steps, so that the plot does not move whenever a value gains a digit.
  return std::min(std::ceil((widest + label_indent()) / px(12)) * px(12),
                  std::floor(body_.GetWidth() * 0.38F));
}

}  // namespace stowage::ui
