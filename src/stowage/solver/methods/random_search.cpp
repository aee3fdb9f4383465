#include "stowage/solver/maker.hpp"

namespace stowage {

Maker methods::random_search() { return {}; }

}  // namespace stowage
