#include "stowage/local/mess.hpp"

#include <algorithm>
#include <tuple>

namespace stowage::local {

Mess::Mess(const Options& options, const Placement& earlier)
    : earlier_(options.all().size()), stock_(options.all().size()) {
  for (int index = 0; index < std::ssize(options.all()); ++index) {
    const Options::Option& option = options[index];
    const std::int64_t pieces = options.decisions()[option.decision].pieces;
    for (const Stored& part : options.parts(option)) {
      if (options.instance().stock_of(part.unit) == option.warehouse) stock_[index] = pieces;
      const auto found =
          std::partition_point(earlier.begin(), earlier.end(), [&](const Stored& stored) {
            return std::tie(stored.unit, stored.warehouse) < std::tie(part.unit, option.warehouse);
          });
      if (found != earlier.end() && found->unit == part.unit &&
          found->warehouse == option.warehouse) {
        earlier_[index] = std::min(pieces, found->quantity);
      }
    }
  }
}

}  // namespace stowage::local
