// A shared object with the library inside it.
#include <string>

#include "stowage/io/read.hpp"
#include "stowage/io/write.hpp"
#include "stowage/solver/solver.hpp"

std::string as_workbook(const std::string& file) {
  return stowage::io::write_problem(stowage::io::FileType::xlsx, stowage::io::read(file).problem);
}

/// Takes the units from the workbook, and the capacity from the problem file.
std::string best_value(const std::string& workbook, const std::string& file) {
  stowage::io::ReadOptions options;
  options.capacities = {{"weight", stowage::io::read(file).problem.warehouses[0].capacity[0]}};
  const stowage::Problem problem = stowage::io::read(workbook, options).problem;
  return stowage::solve(problem, stowage::resolve({{"method", "auto"}})).value.text();
}
