#pragma once

#include <memory>
#include <optional>

#include "stowage/exact/search.hpp"
#include "stowage/genetic/run.hpp"

namespace stowage {

/// Runs the hybrid as one search among others.
class Evolution final : public exact::Search {
 public:
  /// The run is started in `shown`, which must outlive this, or in private if that is null.
  Evolution(std::shared_ptr<const Instance> instance, const Settings& settings,
            std::int64_t memory_bytes, std::optional<genetic::Run>* shown);
  Evolution(const Evolution&) = delete;
  Evolution& operator=(const Evolution&) = delete;

  double progress() const override { return 0; }

 private:
  Stop advance(exact::Incumbent& incumbent) override;

  std::shared_ptr<const Instance> instance_;
  Settings settings_;
  std::optional<genetic::Run> private_run_;
  std::optional<genetic::Run>& run_;
};

}  // namespace stowage
