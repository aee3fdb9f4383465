#include <algorithm>
#include <array>
#include <cmath>

#include "stowage/io/text/unicode.hpp"
#include "stowage/ui/import/sections.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

/// In the order of `io::Role`.
constexpr auto role_titles = std::to_array<std::string_view>(
    {"Name", "Value", "Weight", "Weight's measure", "Further size", "Quantity", "Group",
     "Group rule", "Conditions", "Rule", "Turnover", "Shelf life", "Extra (kept)", "Leave out",
     "Tags", "Pieces per carton", "Cartons", "Other field"});
static_assert(role_titles.size() == io::role_names.size());

/// A row of the preview: its unit, or else its fault if it has one.
struct Sample {
  int row = 0;
  const Unit* unit = nullptr;
  const io::BadRow* fault = nullptr;
};

std::vector<Sample> first_rows(const io::Proposal& proposal, std::size_t count) {
  std::vector<Sample> samples;
  auto unit = proposal.problem.units.begin();
  auto bad = proposal.bad_rows.begin();
  for (const int row : proposal.cargo_rows) {
    if (samples.size() == count) break;
    Sample& sample = samples.emplace_back(Sample{row});
    if (bad != proposal.bad_rows.end() && bad->row == row) {
      sample.fault = &*bad++;
    } else if (unit != proposal.problem.units.end() && proposal.questions.empty()) {
      sample.unit = &*unit++;
    }
  }
  return samples;
}

/// A size or a value as it was understood, and any other cell as it is written.
std::string text_of(const app::TableImport& table, const Sample& sample, const io::Column& column) {
  if (sample.unit != nullptr && column.role == io::Role::value) return sample.unit->value.grouped();
  if (sample.unit != nullptr && column.is_size()) {
    const auto& names = table.proposal().problem.dimensions;
    const auto dimension = std::find(names.begin(), names.end(), column.dimension) - names.begin();
    return sample.unit->size[dimension].grouped() +
           (column.measure.empty() ? "" : " " + column.measure);
  }
  constexpr std::size_t longest = 200;
  return io::on_one_line(table.source().grid.at(sample.row, column.index).text.substr(0, longest));
}

void draw_line(ImRect& line, std::string_view words, TextOptions options) {
  draw_text({line.Min + px(10, 0), line.Max - px(10, 0)}, words, options);
  if (!words.empty()) publish({.role = Role::text, .name = words, .rect = line});
  line.TranslateY(line.GetHeight());
}

void draw_cells(const app::TableImport& table, const io::Column& column,
                const std::vector<Sample>& samples, float width) {
  const float height = px(24);
  const ImRect card = place({width, height * static_cast<float>(samples.size() + 1) + px(4)});
  const bool used = column.role != io::Role::extra && column.role != io::Role::ignore;
  ImRect line{card.Min, card.Min + ImVec2{width, height}};
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(line.Min, line.Max, used ? palette().accent_soft : palette().sunken, px(6),
                       ImDrawFlags_RoundCornersTop);
  canvas.AddRect(card.Min, card.Max, palette().border, px(6), 0, std::max(1.0F, std::floor(px(1))));
  const Align align = column.holds_numbers ? Align::right : Align::left;
  const Color ink = used ? palette().text : palette().muted;
  const std::string title = io::on_one_line(column.title());
  const MirrorGroup group({.role = Role::group, .name = title, .rect = card});
  draw_line(line, title, {TextStyle::strong, ink, align});
  line.TranslateY(px(2));
  for (const Sample& sample : samples) {
    const bool faulty = sample.fault != nullptr && sample.fault->column == column.index;
    const std::string words = text_of(table, sample, column);
    draw_line(line, faulty && words.empty() ? "missing" : words,
              {.color = faulty ? palette().danger : ink, .align = align});
  }
}

}  // namespace

void draw_column_preview(app::TableImport& table) {
  const std::vector<io::Column>& columns = table.proposal().columns;
  if (columns.empty()) return;
  const auto fitting =
      static_cast<std::size_t>(std::max(1.0F, (available().x + gap()) / (px(122) + gap())));
  const std::size_t lines = (columns.size() + fitting - 1) / fitting;
  const std::size_t across = (columns.size() + lines - 1) / lines;
  const float width = std::floor((available().x + gap()) / static_cast<float>(across) - gap());
  const std::vector<Sample> samples = first_rows(table.proposal(), lines == 1 ? 5 : 2);
  std::optional<std::pair<int, io::Role>> change;
  for (std::size_t position = 0; position < columns.size(); ++position) {
    const io::Column& column = columns[position];
    const IdScope scope(position);
    if (position % across != 0) ImGui::SameLine();
    ImGui::BeginGroup();
    auto role = static_cast<std::size_t>(column.role);
    if (select("Role of " + io::on_one_line(column.title()), role, role_titles,
               {.width = width, .show_label = false})) {
      change = {column.index, static_cast<io::Role>(role)};
    }
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - gap() + px(4));
    draw_cells(table, column, samples, width);
    ImGui::EndGroup();
  }
  if (change) table.set_role(change->first, change->second);
}

}  // namespace stowage::ui
