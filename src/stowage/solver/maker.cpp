#include "stowage/solver/maker.hpp"

#include <array>

#include "stowage/exact/relaxation/relaxation.hpp"

namespace stowage {

Stage Job::bound() const {
  constexpr std::int64_t work = 100'000'000;  // Enough for all but the largest problems.
  return [shared = instance] {
    return std::make_unique<exact::Relaxation>(exact::pooled_program(*shared), std::int64_t{work});
  };
}

std::vector<Stage> bound_only(const Job& job) { return {job.bound()}; }

Maker maker_of(Method method) {
  static constexpr std::array makers{
#define STOWAGE_METHOD(enumerator, ...) methods::enumerator,
#include "stowage/settings/method_rows.hpp"
#undef STOWAGE_METHOD
  };
  return makers.at(static_cast<std::size_t>(method))();
}

}  // namespace stowage
