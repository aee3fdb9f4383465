#include "stowage/exact/mip/outlook.hpp"

#include <algorithm>
#include <cmath>

namespace stowage::exact::mip {
namespace {

/// About e to the power of `-exponent`, with the same digits on every platform.
double decay(double exponent) {
  double result = 1 / (1 + exponent / 64);
  for (int doubling = 0; doubling < 6; ++doubling) result *= result;
  return result;
}

}  // namespace

Outlook::Outlook(const Core& core, double temperature, double spread)
    : temperature_(temperature),
      rows_(core.rows.size()),
      covariance_(rows_ * rows_),
      factor_(rows_ * rows_) {
  for (std::size_t index = 0; index < rows_; ++index) {
    const Core::SharedRow& row = core.rows[index];
    double largest = 1;
    for (const Core::Piece& piece : core.pieces) {
      largest = std::max<double>(largest, std::abs(piece.moves[0].uses[index]));
    }
    // Slack that has a price costs one temperature on average.
    double slack = std::min(row.width / 2, row.relaxed_slack + largest / 2);
    if (row.price * slack > temperature) slack = temperature / row.price;
    mean_.push_back(slack);
    floor_.push_back(spread * slack * slack + 0.1);
  }
}

void Outlook::include(const Core::Piece& piece, double sign) {
  double total = 1;
  for (const Core::Move& move : piece.moves) total += decay(move.cost / temperature_);
  std::vector<double> mean(rows_);
  for (const Core::Move& move : piece.moves) {
    const double chance = decay(move.cost / temperature_) / total;
    for (std::size_t row = 0; row < rows_; ++row) {
      mean[row] += chance * move.uses[row];
      for (std::size_t other = 0; other <= row; ++other) {
        covariance_[row * rows_ + other] += sign * chance * move.uses[row] * move.uses[other];
      }
    }
  }
  for (std::size_t row = 0; row < rows_; ++row) {
    mean_[row] += sign * mean[row];
    for (std::size_t other = 0; other <= row; ++other) {
      covariance_[row * rows_ + other] -= sign * mean[row] * mean[other];
    }
  }
}

void Outlook::factorise() {
  for (std::size_t row = 0; row < rows_; ++row) {
    for (std::size_t other = 0; other <= row; ++other) {
      double rest = covariance_[row * rows_ + other];
      for (std::size_t before = 0; before < other; ++before) {
        rest -= factor_[row * rows_ + before] * factor_[other * rows_ + before];
      }
      factor_[row * rows_ + other] = other < row
                                         ? rest / factor_[other * rows_ + other]
                                         : std::sqrt(std::max(rest + floor_[row], floor_[row]));
    }
  }
}

void Outlook::standardise(std::span<double> difference) const {
  for (std::size_t row = 0; row < rows_; ++row) {
    for (std::size_t before = 0; before < row; ++before) {
      difference[row] -= factor_[row * rows_ + before] * difference[before];
    }
    difference[row] /= factor_[row * rows_ + row];
  }
}

}  // namespace stowage::exact::mip
