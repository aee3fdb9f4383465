#include "stowage/solver/maker.hpp"

namespace stowage {

Maker methods::annealing() { return {}; }

}  // namespace stowage
