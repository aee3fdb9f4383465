#pragma once

#include <cstdint>
#include <vector>

namespace stowage::genetic {
class Run;
}

namespace stowage::app {

/// How often each unit is chosen over time, in bounded memory. A long run keeps fewer generations,
/// and a long list has neighbouring units pooled in one band.
class Frequencies {
 public:
  struct Column {
    std::int64_t generation = 0;
    std::vector<float> shares{};  ///< By band: the share of its pieces that genomes take.
  };

  /// In rising order of generation.
  const std::vector<Column>& columns() const { return columns_; }
  int units_in_band() const { return units_in_band_; }

  /// Looks at the run's population, if a column is due.
  void add(const genetic::Run& run);
  void forget_after(std::int64_t generation);

 private:
  std::vector<Column> columns_;
  int units_in_band_ = 1;
  std::int64_t stride_ = 1;
};

}  // namespace stowage::app
