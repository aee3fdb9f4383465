#include "stowage/genetic/strategies/climber.hpp"
#include "stowage/solver/maker.hpp"

namespace stowage {

Maker methods::hill_climbing() { return {.strategy = genetic::Climber::make}; }

}  // namespace stowage
