#include "stowage/solver/maker.hpp"

namespace stowage {

Maker methods::hill_climbing() { return {}; }

}  // namespace stowage
