#pragma once

#include <string>

#include "stowage/model/problem.hpp"

namespace stowage::io {

/// The problem as an integer program in CPLEX's LP format, which GLPK, CBC, HiGHS and others read.
/// It is made from the problem's own decimals and shares nothing with our solvers, so that it can
/// check them. `x3_2` is the number of pieces of unit 3 in warehouse 2, both counted from 1.
std::string write_lp_file(const Problem& problem);

}  // namespace stowage::io
