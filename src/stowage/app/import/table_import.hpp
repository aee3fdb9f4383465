#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "stowage/app/document/document.hpp"
#include "stowage/io/cells/typed.hpp"
#include "stowage/io/table/proposal.hpp"

namespace stowage::app {

/// A table on its way into the page: how it is being read, and what the user has said about it.
class TableImport {
 public:
  /// Throws InputError if there is no table to show.
  TableImport(std::string bytes, const Document& current, bool pasted);

  const io::Source& source() const { return source_; }
  const io::ReadOptions& options() const { return options_; }
  /// Empty while there is a `refusal`.
  const io::Proposal& proposal() const { return proposal_; }
  /// Why the table cannot be read with the options as they stand; else empty.
  const std::string& refusal() const { return refusal_; }

  /// Sets a reading option, as the answer to a question does.
  void set_option(const std::string& key, const std::string& text);
  void set_role(int column, io::Role role);
  /// Replaces the text of one cell, to mend a bad row.
  void mend(int row, int column, const std::string& text);

  /// Whether the units join the current list, instead of starting a new one.
  bool appends() const { return appends_; }
  void set_appends(bool appends) { appends_ = appends; }
  /// The problem that was on the page when the import began.
  const Problem& current() const { return current_->problem; }

  /// Whether the current warehouses stay; if not, there is one new one.
  bool keeps_warehouses() const { return appends_ || keeps_warehouses_; }
  void set_keeps_warehouses(bool keeps) { keeps_warehouses_ = keeps; }
  int warehouses() const;

  /// The sizes, and the extra columns that look like sizes and become ones when given a capacity.
  std::vector<const io::Column*> capacity_columns() const;
  /// What was typed, or else the current warehouse's capacity in the column's measure.
  std::string capacity_text(int warehouse, const io::Column& column) const;
  io::Typed<Decimal> capacity(int warehouse, const io::Column& column) const;
  void set_capacity(int warehouse, int column, const std::string& text);

  /// The conditions that units need and that no kept warehouse offers.
  std::vector<std::string> unmet_conditions() const;
  bool offers(const std::string& condition) const { return offered_.contains(condition); }
  void set_offered(const std::string& condition, bool offered);

  /// What must be done before importing, as a sentence; empty once all is ready.
  std::string obstacle() const;
  /// The good rows with their warehouses. There must be no obstacle.
  Problem problem() const;

 private:
  void open();
  void propose();

  std::string bytes_;
  std::shared_ptr<const Draft> current_;
  io::ReadOptions options_;
  io::Source source_;
  io::Proposal proposal_;
  std::vector<std::string> needed_;
  std::string refusal_;
  bool appends_ = false;
  bool keeps_warehouses_;
  std::map<std::pair<int, int>, std::string> typed_;  ///< Capacities by warehouse and column.
  std::set<int> made_dimensions_;  ///< Columns that are dimensions only for having a capacity.
  std::set<std::string> offered_;
};

}  // namespace stowage::app
