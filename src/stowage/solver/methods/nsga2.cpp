#include "stowage/solver/maker.hpp"

namespace stowage {

Maker methods::nsga2() { return {}; }

}  // namespace stowage
