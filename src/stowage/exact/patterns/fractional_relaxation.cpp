#include "stowage/exact/patterns/fractional_relaxation.hpp"

#include <algorithm>
#include <utility>

namespace stowage::exact {

namespace {

linear::Interval interval_of(PatternModel::Range range) {
  return {static_cast<double>(std::min(range.least, range.most)), static_cast<double>(range.most)};
}

}  // namespace

void FractionalRelaxation::build(const Residual& residual, double penalty) {
  linear::LinearProgram program;
  piece_rows_.assign(model_->rows.size(), no_row);
  for (std::size_t row = 0; row < piece_rows_.size(); ++row) {
    if (residual.ranges[row].most > 0) piece_rows_[row] = program.add_row({});
  }
  space_rows_.assign(model_->catalogues.size(), no_row);
  for (std::size_t index = 0; index < model_->types.size(); ++index) {
    const PatternModel::Type& type = model_->types[index];
    entries_.clear();
    if (residual.ranges[piece_rows_.size() + index].most > 0) {
      if (space_rows_[type.catalogue] == no_row) {
        space_rows_[type.catalogue] = program.rows();
        for (std::size_t d = 0; d < type.capacity.size(); ++d)
          program.add_row({-linear::infinity, 0});
      }
      add_space(type.catalogue, type.capacity, -1);
    }
    program.add_column(-static_cast<double>(type.cost), {}, entries_);
  }
  for (std::size_t row = 0; row < piece_rows_.size(); ++row) {
    if (piece_rows_[row] == no_row) continue;
    const linear::Interval pieces = interval_of(residual.ranges[row]);
    program.set_row_bounds(piece_rows_[row], pieces);
    entries_ = {{piece_rows_[row], 1}};
    if (pieces.lower > 0) program.add_column(-penalty, {0, pieces.lower + 1}, entries_);
  }
  for (int catalogue = 0; catalogue < std::ssize(space_rows_); ++catalogue) {
    if (space_rows_[catalogue] != no_row) add_pieces(program, catalogue);
  }
  work_ +=
      simplex_.work() - std::exchange(counted_, 0) + 100 * program.rows() + 80 * program.columns();
  duals_.assign(program.rows(), 0);
  simplex_ = linear::Simplex(std::move(program));
  narrow(residual);
}

void FractionalRelaxation::add_space(int catalogue, std::span<const std::int64_t> size,
                                     double sign) {
  for (int d = 0; d < std::ssize(size); ++d) {
    entries_.push_back({space_rows_[catalogue] + d, sign * static_cast<double>(size[d])});
  }
}

void FractionalRelaxation::add_pieces(linear::LinearProgram& program, int index) {
  const PatternModel::Catalogue& catalogue = model_->catalogues[index];
  for (std::size_t option = 0; option < model_->options.size(); ++option) {
    const int row = piece_rows_[model_->options[option].row];
    if (row == no_row || !catalogue.admitted[option]) continue;
    if (pieces_that_fit(catalogue.sizes[option], catalogue.largest) == 0) continue;
    entries_ = {{row, 1}};
    add_space(index, catalogue.sizes[option], 1);
    // The upper bound is out of reach, so that the price shows in the row.
    program.add_column(static_cast<double>(catalogue.values[option]),
                       {0, program.row_bounds(row).upper + 1}, entries_);
  }
}

void FractionalRelaxation::narrow(const Residual& residual) {
  for (std::size_t row = 0; row < piece_rows_.size(); ++row) {
    if (piece_rows_[row] == no_row) continue;
    simplex_.set_row_bounds(piece_rows_[row], interval_of(residual.ranges[row]));
  }
  for (int type = 0; type < std::ssize(model_->types); ++type) {
    linear::Interval count = interval_of(residual.ranges[piece_rows_.size() + type]);
    if (model_->types[type].cost == 0) count.lower = count.upper;
    simplex_.set_column_bounds(type, count);
  }
}

Prices FractionalRelaxation::prices() const {
  Prices result;
  for (const int row : piece_rows_) result.pieces.push_back(row == no_row ? 0 : duals_[row]);
  for (int index = 0; index < std::ssize(space_rows_); ++index)
    result.rents.push_back(rents(index));
  return result;
}

linear::Status FractionalRelaxation::solve() {
  const linear::Status status = simplex_.solve(50'000);
  if (status == linear::Status::optimal) {
    const std::span<const double> duals = simplex_.duals();
    duals_.assign(duals.begin(), duals.end());
  }
  return status;
}

std::vector<double> FractionalRelaxation::rents(int catalogue) const {
  std::vector<double> result(model_->instance->dimensions);
  if (space_rows_[catalogue] == no_row) return result;
  for (int d = 0; d < std::ssize(result); ++d) {
    result[d] = std::max(0.0, duals_[space_rows_[catalogue] + d]);
  }
  return result;
}

std::int64_t FractionalRelaxation::take_work() {
  const std::int64_t counted = std::exchange(counted_, simplex_.work());
  return std::exchange(work_, 0) + counted_ - counted;
}

}  // namespace stowage::exact
