#pragma once

#include "stowage/app/document/document.hpp"

/// Moving a lot by hand. Each move is stated in the problem, as a pin, an "only" or a rule, so the
/// solver makes room for it and tomorrow's plan keeps it.
namespace stowage::app {

/// Sends the unit to `problem.warehouses[entry]` alone, with at least the pieces that `plan` stores
/// of it. A lot that the plan leaves out comes in whole.
void move_lot(Draft& draft, const Answer& plan, int unit, int entry);
void leave_lot_out(Draft& draft, int unit);
/// Takes back what those two did.
void release_lot(Draft& draft, int unit);

}  // namespace stowage::app
