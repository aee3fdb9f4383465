#pragma once

#include "stowage/model/problem.hpp"

namespace stowage {

/// `list` restated so that its best placement uses the fewest warehouses: every unit that is not
/// pinned out must be stored, nothing has a value, and each warehouse costs 1. So the value of a
/// result is the count, with a minus sign. A single warehouse stands for as many as are needed.
/// Throws InputError for a bad problem, an unlimited unit, or a list that needs too many.
Problem fewest_problem(Problem list);

}  // namespace stowage
