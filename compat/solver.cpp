#include "stowage/solver/solver.hpp"
