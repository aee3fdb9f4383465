#include "support/files.hpp"

#include <doctest/doctest.h>

#include <fstream>
#include <iterator>
#include <stdexcept>

namespace stowage::testing {
namespace {

std::string bytes_of(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot open " + path);
  return {std::istreambuf_iterator<char>(file), {}};
}

}  // namespace

std::string project_file(const std::string& path) {
  return bytes_of(STOWAGE_SOURCE_DIR "/" + path);
}

std::optional<std::string> shared_file(const std::string& path) {
  if (!std::ifstream(STOWAGE_SHARED_DIR "/instances/reference.csv")) {
    MESSAGE("skipped: the public data is absent, so there is no " << path);
    return std::nullopt;
  }
  return bytes_of(STOWAGE_SHARED_DIR "/" + path);
}

}  // namespace stowage::testing
