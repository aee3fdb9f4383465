#pragma once

#include <memory>
#include <set>
#include <string>
#include <vector>

#include "stowage/app/document/document.hpp"

namespace stowage::ui {

struct CargoColumn {
  std::string title{};
  app::Cell::Field field{};
  int column = 0;
  float width = 0;  ///< A length of the design.
  bool numeric = false;
  bool is_effective_value = false;  ///< Worked out, not typed.

  app::Cell cell(int unit) const { return {unit, field, column}; }
};

/// The columns of the cargo table. One that is rarely needed shows once it is used or asked for.
class CargoColumns {
 public:
  void follow(const app::Document& document);
  const std::vector<CargoColumn>& shown() const { return shown_; }
  /// Items for a Menu, which ask for the optional columns.
  void draw_menu_items();

 private:
  void rebuild();

  std::shared_ptr<const app::Draft> draft_;
  int lineage_ = 0;
  std::set<app::Cell::Field> wanted_;
  std::vector<CargoColumn> shown_;
};

}  // namespace stowage::ui
