#pragma once

#include <string>

#include "stowage/io/json/json.hpp"
#include "stowage/io/problem/json_values.hpp"
#include "stowage/model/problem.hpp"

/// A rule in a problem file. Its keys are those of its kind's operands.
namespace stowage::io {

/// Throws InputError for an unknown kind or key. A missing operand is left to validation.
Constraint read_constraint(Json object, ValueReader& values);

std::string write_constraint(const Problem& problem, const Constraint& rule);

}  // namespace stowage::io
