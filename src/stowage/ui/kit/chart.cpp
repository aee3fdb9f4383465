// A chart's frame: axes, legend, pointer and read-out. Its series are in chart_series.cpp.
#include "stowage/ui/kit/chart.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "stowage/ui/kit/frame.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/tooltip.hpp"

namespace stowage::ui {
namespace {

/// What a chart's last frame found. Axes must be drawn before the series that decide their range.
struct Findings {
  Interval x, y;
  float legend_height = 0;
  float labels_width = 0;
};
std::map<ImGuiID, Findings> findings;

float small_line() { return px(18); }
float small_width(std::string_view words) { return text_size(words, TextStyle::small).x; }
TextOptions small_grey(Align align) { return {TextStyle::small, palette().muted, align}; }

int most_x_ticks(float width) { return static_cast<int>(width / px(72)); }
int most_y_ticks(float height) { return static_cast<int>(height / px(30)); }

/// Draws `words` reading upwards, centred on `centre`.
void draw_upright(ImVec2 centre, float length, std::string_view words) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  centre = ImFloor(centre);
  const int first = list.VtxBuffer.Size;
  const ImVec2 half{std::floor(length / 2), small_line() / 2};
  // Letters are culled where they stand before the turn, so for now nothing is out of bounds.
  ImVec4& bounds = list._CmdHeader.ClipRect;
  const ImVec4 clip = std::exchange(bounds, {-FLT_MAX, -FLT_MAX, FLT_MAX, FLT_MAX});
  FigureSvg* svg = FigureSvg::current();
  if (svg != nullptr) svg->set_upright(true);
  draw_text({centre - half, centre + half}, words, small_grey(Align::centre));
  if (svg != nullptr) svg->set_upright(false);
  bounds = clip;
  ImGui::ShadeVertsTransformPos(&list, first, list.VtxBuffer.Size, centre, 0, -1, centre);
}

}  // namespace

Chart::Chart(std::string_view title, const ChartOptions& options)
    : options_{options},
      id_{id_of(title)},
      frame_{title, options.size, options.description, !options.is_heat_map || options.data},
      body_{frame_.rect()} {
  if (frame_.is_being_saved() && options.caption) frame_.set_caption(options.caption());
  if (io::Sheet* sheet = frame_.data()) {
    *sheet = options.data ? options.data()
                          : io::Sheet{.rows = {{"Series", std::string(options.x.title),
                                                std::string(options.y.title)}}};
  }
  if (options.show_title && !frame_.is_being_saved()) {
    const float height = FigureFrame::corner();
    draw_text({body_.Min, body_.GetTR() + ImVec2{-height, height}}, title, {TextStyle::strong});
    body_.Min.y += height;
  }
  fit_axes();
  draw_axes();
  answer_pointer();
  const ImRect clip{plot_.Min - px(4, 4), plot_.Max + px(4, 4)};
  ImGui::PushClipRect(clip.Min, clip.Max, true);
  if (FigureSvg* svg = FigureSvg::current()) svg->begin_clip(clip);
}

Chart::~Chart() {
  if (!filled_ && x_data_.low > x_data_.high && !options_.empty_text.empty()) {
    const ImVec2 size = paragraph_size(options_.empty_text, plot_.GetWidth() - px(32));
    const ImVec2 corner = ImFloor(plot_.GetCenter() - size / 2);
    draw_box({corner - px(10, 6), corner + size + px(10, 6)}, palette().surface);
    draw_paragraph(corner, options_.empty_text, size.x,
                   {.color = palette().muted, .align = Align::centre});
  }
  draw_read_out();
  ImGui::PopClipRect();
  if (FigureSvg* svg = FigureSvg::current()) svg->end_clip();

  const Findings found{x_data_, y_data_, draw_legend(), draw_end_labels()};
  Findings& last = findings[id_];
  const Scale x{options_.x, found.x, most_x_ticks(plot_.GetWidth())};
  const Scale y{options_.y, found.y, most_y_ticks(plot_.GetHeight())};
  if (x.range() != x_.range() || y.range() != y_.range() ||
      found.legend_height != last.legend_height || found.labels_width != last.labels_width) {
    request_layout();
  }
  last = found;
}

void Chart::fit_axes() {
  const Findings& last = findings[id_];
  const float least_top = options_.show_title ? 0 : FigureFrame::corner();
  plot_ = body_;
  plot_.Min.y += std::max(last.legend_height, least_top) + px(6);
  plot_.Max.y -=
      small_line() + px(3) + (options_.x.title.empty() || last.labels_width > 0 ? 0 : small_line());
  plot_.Max.y = std::max(plot_.Max.y, plot_.Min.y + 1);
  y_ = {options_.y, last.y, most_y_ticks(plot_.GetHeight())};

  float labels = 0;
  for (const Tick& tick : y_.ticks()) labels = std::max(labels, small_width(tick.label));
  plot_.Min.x += std::min(labels, std::floor(body_.GetWidth() * 0.35F)) + px(8) +
                 (options_.y.title.empty() ? 0 : small_line() + px(2));
  plot_.Max.x = std::max(plot_.Max.x - std::max(px(10), last.labels_width), plot_.Min.x + 1);
  x_ = {options_.x, last.x, most_x_ticks(plot_.GetWidth())};
}

void Chart::draw_axes() const {
  const auto rule = [](ImVec2 from, ImVec2 to, Color color) {
    draw_box({ImFloor(from), ImFloor(to) + ImVec2{hairline(), hairline()}}, color, 0, 0);
  };
  const float label_left = body_.Min.x + (options_.y.title.empty() ? 0 : small_line());
  float last_y = FLT_MAX;
  for (const Tick& tick : y_.ticks()) {
    const float y = to_pixel({0, tick.value}).y;
    if (std::abs(y - last_y) < px(14)) continue;
    last_y = y;
    if (options_.y.categories.empty())
      rule({plot_.Min.x, y}, {plot_.Max.x, y}, faded(palette().border, 0.7F));
    draw_text({label_left, y - px(8), plot_.Min.x - px(7), y + px(8)}, tick.label,
              small_grey(Align::right));
  }

  const float slot =
      options_.x.categories.empty()
          ? FLT_MAX
          : std::max(px(44), plot_.GetWidth() / static_cast<float>(x_.ticks().size()) - px(6));
  ImRect last_label;
  for (const Tick& tick : x_.ticks()) {
    const float x = to_pixel({tick.value, 0}).x;
    const float width = std::min(small_width(tick.label), slot);
    const ImVec2 corner{std::min(x - width / 2, body_.Max.x - width), plot_.Max.y + px(4)};
    const ImRect label{corner, corner + ImVec2{width, small_line()}};
    rule({x, plot_.Max.y}, {x, plot_.Max.y + px(3)}, palette().outline);
    if (label.Overlaps(last_label)) continue;
    draw_text(label, tick.label, small_grey(Align::centre));
    last_label = {label.Min - px(5, 0), label.Max + px(5, 0)};
  }
  rule(plot_.GetBL(), plot_.Max, palette().outline);

  // Under the names of the lines there is room for the title, which leaves more for the plot.
  const bool beside = findings[id_].labels_width > 0;
  const float title_left =
      beside ? std::max(plot_.Max.x + px(16), last_label.Max.x + px(6)) : plot_.Min.x;
  draw_text({title_left, body_.Max.y - small_line(), body_.Max.x, body_.Max.y}, options_.x.title,
            small_grey(beside ? Align::left : Align::centre));
  draw_upright({body_.Min.x + px(7), plot_.GetCenter().y}, plot_.GetHeight() + px(40),
               options_.y.title);
}

void Chart::answer_pointer() {
  if (frame_.is_being_saved()) return;
  if (options_.label_ends) publish({.name = "Plotting area", .rect = plot_});
  if (ImGui::ItemAdd(plot_, id_))
    clicked_ = ImGui::ButtonBehavior(plot_, id_, &hovered_, &dragging_);
}

ImVec2 Chart::to_pixel(Point point) const {
  // Far enough outside to keep a line's slope, near enough to keep floats and dashes in hand.
  const auto near = [](double share) { return static_cast<float>(std::clamp(share, -8.0, 9.0)); };
  return {plot_.Min.x + near(x_.share_of(point.x)) * plot_.GetWidth(),
          plot_.Max.y - near(y_.share_of(point.y)) * plot_.GetHeight()};
}

Point Chart::to_data(ImVec2 pixel) const {
  return {x_.value_at((pixel.x - plot_.Min.x) / plot_.GetWidth()),
          y_.value_at((plot_.Max.y - pixel.y) / plot_.GetHeight())};
}

std::optional<Point> Chart::pointer() const {
  if (!hovered_ && !dragging_) return std::nullopt;
  return to_data(ImClamp(ImGui::GetMousePos(), plot_.Min, plot_.Max));
}

void Chart::legend(std::string_view name, Color color) { enter({name, color}, Swatch::area); }

void Chart::remark(std::string_view words) { enter({words, palette().text}, Swatch::none); }

void Chart::note(std::string_view words) { notes_.emplace_back(words); }

void Chart::tabulate(std::string_view series, Point point) {
  io::Sheet* sheet = frame_.data();
  if (sheet == nullptr || options_.data || series.empty()) return;
  const auto field = [](const Axis& axis, double value) {
    if (!std::isfinite(value)) return io::Field();
    return axis.categories.empty() ? io::Field(Decimal::nearest(value))
                                   : io::Field(describe(axis, std::round(value)));
  };
  sheet->rows.push_back(
      {std::string(series), field(options_.x, point.x), field(options_.y, point.y)});
}

Color Chart::enter(const SeriesStyle& style, Swatch swatch) {
  const auto known = std::find_if(legend_.begin(), legend_.end(), [&](const LegendEntry& entry) {
    return entry.name == style.name;
  });
  if (known != legend_.end()) return style.color != 0 ? style.color : known->color;
  const Color color = style.color != 0 ? style.color : series_color(colors_used_++);
  if (!style.name.empty())
    legend_.push_back({std::string{style.name}, color, swatch, style.shape, style.stroke});
  return color;
}

void Chart::draw_swatch(const LegendEntry& entry, ImVec2 centre) {
  const std::array stroke{centre - px(12, 0), centre + px(12, 0)};
  switch (entry.swatch) {
    case Swatch::none: break;
    case Swatch::line: draw_path(stroke, entry.color, px(2), entry.stroke); break;
    case Swatch::point: draw_shape(centre, px(4), entry.color, entry.shape); break;
    case Swatch::area:
      draw_box({centre - px(6, 5), centre + px(6, 5)}, entry.color, 0, px(2));
      break;
    case Swatch::band:
      draw_box({centre - px(8, 5), centre + px(8, 5)}, faded(entry.color, 0.25F), 0, px(2));
      break;
  }
}

float Chart::draw_legend() const {
  const float right = body_.Max.x - FigureFrame::corner();
  const float bottom = body_.Min.y + std::max(small_line(), body_.GetHeight() * 0.3F);
  ImVec2 corner = body_.Min + px(0, 3);
  for (const LegendEntry& entry : legend_) {
    const float indent = entry.swatch == Swatch::none ? 0 : px(30);
    const float width = std::min(indent + small_width(entry.name), right - body_.Min.x);
    if (corner.x + width > right) {
      if (corner.y + small_line() > bottom) break;
      corner = {body_.Min.x, corner.y + small_line()};
    }
    draw_swatch(entry, corner + ImVec2{px(13), small_line() / 2});
    const ImRect words{corner + ImVec2{indent, 0}, corner + ImVec2{width, small_line()}};
    draw_text(words, entry.name, {TextStyle::small});
    if (entry.swatch == Swatch::none) publish({.name = entry.name, .rect = words});
    corner.x += width + px(14);
  }
  return legend_.empty() ? 0 : corner.y + small_line() + px(3) - body_.Min.y;
}

void Chart::draw_read_out() const {
  if (!pointer() || notes_.empty()) return;
  std::string words;
  if (read_at_) {
    const float x = std::floor(to_pixel({*read_at_, 0}).x);
    draw_box({x, plot_.Min.y, x + hairline(), plot_.Max.y}, faded(palette().muted, 0.5F), 0, 0);
    words = describe(options_.x, *read_at_, true) + '\n';
  }
  constexpr std::size_t most_notes = 14;
  for (std::size_t index = 0; index < std::min(notes_.size(), most_notes); ++index) {
    words.append(notes_[index]).append("\n");
  }
  read_out(words);
}

}  // namespace stowage::ui
