#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "stowage/genetic/encoding.hpp"

namespace stowage::genetic {

/// The fitness function. Every score is computed afresh from the genome alone.
class Evaluator {
 public:
  /// A genome loses `penalty` percent of its value for each percent of overload.
  Evaluator(std::shared_ptr<const Encoding> encoding, double penalty);

  const Encoding& encoding() const { return *encoding_; }

  Score score(ConstGenome genome) const;
  /// Writes the loads, by warehouse and then dimension, and returns the value.
  std::int64_t add_up(ConstGenome genome, std::span<std::int64_t> loads) const;
  /// The score of a genome with this value and these loads.
  Score score(std::int64_t value, std::span<const std::int64_t> loads) const;

  /// The memory that its table takes.
  std::int64_t bytes() const { return std::ssize(byte_sums_) * std::int64_t{sizeof(Pair)}; }

 private:
  /// A value and a weight, added in one vector instruction.
  using Pair = std::int64_t __attribute__((vector_size(16)));

  Pair look_up(ConstGenome genome) const;

  std::shared_ptr<const Encoding> encoding_;
  double penalty_;
  /// For one dimension and one warehouse: the sums for each value of each byte of a genome.
  std::vector<Pair> byte_sums_;
};

}  // namespace stowage::genetic
