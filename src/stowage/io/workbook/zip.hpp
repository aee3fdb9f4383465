#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stowage/model/limits.hpp"

namespace stowage::io {

inline bool is_zip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

/// `path` with forward slashes, and without `.`, `..` or a slash at its start.
std::string normal_part_name(std::string_view path);

/// A zip archive in memory. Together, the parts read from it may unpack to `limits::file_bytes`.
class ZipReader {
 public:
  /// `bytes` must outlive the reader. Throws InputError.
  explicit ZipReader(std::string_view bytes);
  ~ZipReader();

  /// The part at `path`, in any case and with either slash; nothing if there is none. Throws
  /// InputError.
  std::optional<std::string> read(const std::string& path);

 private:
  struct Archive;
  std::unique_ptr<Archive> archive_;
  std::size_t allowance_ = limits::file_bytes;
};

struct ZipPart {
  std::string path;
  std::string bytes;
};

/// The same parts always give the same bytes.
std::string write_zip(const std::vector<ZipPart>& parts);

}  // namespace stowage::io
