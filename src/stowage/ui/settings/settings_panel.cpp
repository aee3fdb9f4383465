#include "stowage/ui/settings/settings_panel.hpp"

#include <algorithm>

#include "stowage/settings/table.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/field.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/slider.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

using Kind = Setting::Kind;

std::string help_of(const Setting& setting) {
  return std::string(setting.help) +
         (setting.paper_range.empty() ? ""
                                      : " The paper: " + std::string(setting.paper_range) + ".");
}

/// Another method comes with its own defaults; only the seed is kept.
void choose_method(app::Workspace& workspace, std::string_view method) {
  Choices choices{{"method", std::string(method)}};
  if (const auto seed = workspace.choices().find("seed"); seed != workspace.choices().end()) {
    choices.insert(*seed);
  }
  workspace.choose_all("the change of method", std::move(choices));
}

void draw_choice(app::Workspace& workspace, const Setting& setting) {
  std::vector<std::string_view> labels;
  std::vector<std::string_view> details;
  for (const Setting::Option& option : setting.options) {
    labels.push_back(option.label);
    details.push_back(option.help);
  }
  auto chosen = static_cast<std::size_t>(setting.field.get(workspace.settings()).to_double());
  if (!select(setting.label, chosen, labels, {.tooltip = help_of(setting), .details = details})) {
    return;
  }
  if (setting.key == "method") {
    choose_method(workspace, setting.options[chosen].name);
  } else {
    workspace.choose(std::string(setting.key), std::string(setting.options[chosen].name));
  }
}

void draw_toggle(app::Workspace& workspace, const Setting& setting) {
  bool on = setting.field.get(workspace.settings()) != Decimal();
  if (checkbox(setting.label, on, {.tooltip = help_of(setting)})) {
    workspace.choose(std::string(setting.key), on ? "on" : "off");
  }
}

/// Shades the range that the paper recommends, given as "50–200" or "5–10%".
void mark_paper_range(const Setting& setting, SliderOptions& options) {
  constexpr std::string_view dash = "–";
  std::string_view range = setting.paper_range;
  const std::size_t split = range.find(dash);
  if (split == std::string_view::npos) return;
  const double scale = range.ends_with('%') ? 0.01 : 1;
  if (range.ends_with('%')) range.remove_suffix(1);
  options.marked_from = read_decimal(range.substr(0, split)).number.to_double() * scale;
  options.marked_to = read_decimal(range.substr(split + dash.size())).number.to_double() * scale;
}

void draw_slider(app::Workspace& workspace, const Setting& setting) {
  static bool dragging = false;
  const IdScope scope("slider");
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - gap() - px(1));
  const std::string shown = display_text(setting, workspace.settings());
  const std::string help = help_of(setting);
  SliderOptions options{.minimum = setting.range.low,
                        .maximum = setting.range.high,
                        .step = setting.kind == Kind::whole ? 1 : 0.01,
                        .logarithmic = setting.kind == Kind::whole,
                        .value_text = shown,
                        .show_label = false,
                        .show_value = false,
                        .tooltip = help};
  mark_paper_range(setting, options);
  double value = setting.field.get(workspace.settings()).to_double();
  const SliderResult result = slider(setting.label, value, options);
  if (result.changed) {
    workspace.choose(std::string(setting.key), Decimal::nearest(value).text(), dragging);
    dragging = true;
  }
  if (result.committed) dragging = false;
}

/// The name, over the paper's range where there is one.
void draw_label(const Setting& setting, const ImRect& rect) {
  if (setting.paper_range.empty()) {
    draw_text(rect, setting.label);
    return;
  }
  const float middle = rect.GetCenter().y + px(1);
  draw_text({rect.Min, {rect.Max.x, middle}}, setting.label);
  draw_text({{rect.Min.x, middle}, rect.Max + px(0, 2)},
            "paper: " + std::string(setting.paper_range), {TextStyle::small, palette().muted});
}

void draw_number(app::Workspace& workspace, const Setting& setting) {
  const std::string key(setting.key);
  const auto error = workspace.setting_errors().find(key);
  const std::string cause = error == workspace.setting_errors().end() ? "" : error->second;
  std::string typed = !cause.empty()                ? workspace.choices().at(key)
                      : setting.kind == Kind::share ? display_text(setting, workspace.settings())
                                                    : text_of(setting, workspace.settings());
  {
    Row row;
    const float field_width = px(72);
    const ImRect label = place({row.remaining() - field_width - gap() - 1, control_height()});
    draw_label(setting, label);
    const std::string help = help_of(setting);
    tooltip(help);
    if (text_field(setting.label, typed,
                   {.width = field_width,
                    .show_label = false,
                    .error = cause,
                    .tooltip = help,
                    .numeric = true})
            .committed) {
      // Beside "7%", a bare 10 can only mean 10%.
      const DecimalReading bare = read_decimal(typed);
      if (setting.kind == Kind::share && bare.ok() && bare.number >= Decimal(1)) typed += '%';
      workspace.choose(key, typed);
    }
  }
  if (!cause.empty()) text(cause + ".", {TextStyle::small, palette().danger});
  if (setting.section == Setting::Section::basic && key != "seed") draw_slider(workspace, setting);
}

bool is_shown(const app::Workspace& workspace, const Setting& setting) {
  return setting.applies == nullptr || setting.applies(workspace.settings()) ||
         workspace.setting_errors().contains(std::string(setting.key));
}

void draw_section(app::Workspace& workspace, Setting::Section section, bool explained) {
  const auto table = setting_table();
  const auto belongs = [&](const Setting& setting) {
    return setting.section == section && is_shown(workspace, setting);
  };
  if (std::none_of(table.begin(), table.end(), belongs)) return;
  if (section != Setting::Section::basic && !disclosure(label_of(section))) return;
  for (const Setting& setting : table) {
    if (!belongs(setting)) continue;
    const IdScope scope(setting.key);
    if (setting.kind == Kind::choice) {
      draw_choice(workspace, setting);
    } else if (setting.kind == Kind::toggle) {
      draw_toggle(workspace, setting);
    } else {
      draw_number(workspace, setting);
    }
    if (explained) muted(help_of(setting));
  }
}

}  // namespace

void draw_settings_panel(app::Application& application) {
  using Section = Setting::Section;
  static bool explained = false;
  app::Workspace& workspace = application.workspace();
  for (const Section section :
       {Section::basic, Section::operators, Section::islands, Section::stopping}) {
    draw_section(workspace, section, explained);
  }
  separator();
  checkbox("Explain each setting", explained);
  const Row row;
  if (button("Defaults", {.tooltip = "Give every setting the method's default"})) {
    choose_method(workspace, name_of(workspace.settings().method));
  }
  const auto shown =
      application.classroom().hides_optimum() ? nullptr : application.best_known().answer();
  if (application.runner().is_genetic() &&
      button("Warm start", {.disabled = !shown || !shown->result.has_placement(),
                            .tooltip = "Start again from a population that holds the best known "
                                       "placement"})) {
    application.runner().reset(shown->result.placement);
  }
}

}  // namespace stowage::ui
