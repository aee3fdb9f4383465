#include "stowage/app/examples.hpp"

#include "stowage/app/platform/assets.hpp"
#include "stowage/io/problem/problem_file.hpp"

namespace stowage::app {

const std::vector<io::Reading>& examples() {
  static const std::vector<io::Reading> all = [] {
    std::vector<io::Reading> readings;
    for (const Asset& asset : assets_in("examples")) {
      readings.push_back(io::read_problem_file(asset.bytes));
    }
    return readings;
  }();
  return all;
}

}  // namespace stowage::app
