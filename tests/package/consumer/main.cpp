// Solves the file on standard input, and prints the value.
#include <iostream>
#include <iterator>
#include <string>

#include "stowage/io/read.hpp"
#include "stowage/solver/solver.hpp"

int main() {
  const std::string bytes{std::istreambuf_iterator<char>{std::cin}, {}};
  const stowage::Problem problem = stowage::io::read(bytes).problem;
  const stowage::Result result = stowage::solve(problem, stowage::resolve({{"method", "auto"}}));
  std::cout << result.value.text() << '\n';
}
