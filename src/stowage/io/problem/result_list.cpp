#include "stowage/io/problem/result_list.hpp"

namespace stowage::io {

std::string write_results(const Problem& problem, const std::vector<Result>& results) {
  std::string list = "[";
  for (const Result& result : results) {
    if (list.size() > 1) list += ", ";
    list += write_result(problem, result);
  }
  return list + "]";
}

}  // namespace stowage::io
