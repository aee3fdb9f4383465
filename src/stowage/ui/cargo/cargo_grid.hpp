#pragma once

#include <optional>

#include "stowage/app/application.hpp"
#include "stowage/app/document/cargo_order.hpp"
#include "stowage/ui/cargo/columns.hpp"
#include "stowage/ui/kit/theme.hpp"

namespace stowage::ui {

/// The cargo table, which behaves like a spreadsheet. Only the rows in view are drawn. Below the
/// last unit is an empty row, and typing there adds a unit.
class CargoGrid {
 public:
  /// Call before anything else in a frame.
  void follow(const app::Document& document);
  /// True if the user pressed Escape to leave the table.
  bool draw(app::Application& application, float height);

  /// The width at which every column is in view.
  float natural_width(const Problem& problem) const;
  /// The unit in whose row the cursor stands.
  std::optional<int> current_unit() const;
  /// Puts the cursor, and the keyboard's focus, in a cell.
  void go_to(app::Cell cell);

  app::CargoOrder& order() { return order_; }
  CargoColumns& columns() { return columns_; }

 private:
  struct Cursor {
    int unit = 0;
    int column = 0;
  };

  int row_count() const { return static_cast<int>(order_.units().size()) + 1; }
  int unit_at(int row) const;
  int row_of(int unit) const;
  void measure(float width);
  ImRect cell_rect(const ImRect& row, int column) const;
  void draw_header(app::Application& application, const ImRect& rect);
  void draw_rows(app::Application& application);
  void draw_row(app::Application& application, int row, const ImRect& rect);
  void draw_cell(app::Application& application, int row, int column, const ImRect& rect);
  void follow_keys(int row, int column, bool entered);
  void move(int row, int column);

  app::CargoOrder order_;
  CargoColumns columns_;
  int lineage_ = 0;
  int units_ = 0;
  std::optional<Cursor> cursor_;
  /// The unit whose cell last had the focus. Its row is drawn even out of view, so an edit can end.
  int focused_unit_ = -1;
  bool is_left_ = false;
  bool takes_focus_ = false;
  bool scrolls_to_top_ = false;
  int page_rows_ = 1;
  float scrolled_ = 0;        ///< Sideways.
  std::vector<float> edges_;  ///< Of the columns, from the start of a row.
};

}  // namespace stowage::ui
