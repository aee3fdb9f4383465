#include "stowage/io/workbook/zip.hpp"

#include <unzip.h>
#include <zip.h>

#include <algorithm>
#include <array>
#include <map>
#include <new>

#include "stowage/io/text/unicode.hpp"
#include "stowage/io/text/wording.hpp"
#include "stowage/model/input_error.hpp"

namespace stowage::io {
namespace {

/// What minizip takes for a file.
struct MemoryFile {
  std::string_view bytes{};
  std::string written{};
  std::size_t position = 0;
};

MemoryFile& file_of(voidpf stream) { return *static_cast<MemoryFile*>(stream); }

uLong read_memory(voidpf /*opaque*/, voidpf stream, void* buffer, uLong size) {
  MemoryFile& file = file_of(stream);
  const std::size_t count = file.bytes.copy(static_cast<char*>(buffer), size, file.position);
  file.position += count;
  return count;
}

uLong write_memory(voidpf /*opaque*/, voidpf stream, const void* buffer, uLong size) {
  MemoryFile& file = file_of(stream);
  file.bytes = file.written.replace(file.position, size, static_cast<const char*>(buffer), size);
  file.position += size;
  return size;
}

long seek_memory(voidpf /*opaque*/, voidpf stream, ZPOS64_T offset, int origin) {
  MemoryFile& file = file_of(stream);
  if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += file.position;
  if (origin == ZLIB_FILEFUNC_SEEK_END) offset += file.bytes.size();
  if (offset > file.bytes.size()) return -1;
  file.position = offset;
  return 0;
}

zlib_filefunc64_def functions_over(MemoryFile& file) {
  const auto succeed = [](voidpf /*opaque*/, voidpf /*stream*/) { return 0; };
  return {.zopen64_file = [](voidpf opaque, const void* /*name*/, int /*mode*/) { return opaque; },
          .zread_file = read_memory,
          .zwrite_file = write_memory,
          .ztell64_file = [](voidpf /*opaque*/, voidpf stream) -> ZPOS64_T {
            return file_of(stream).position;
          },
          .zseek64_file = seek_memory,
          .zclose_file = succeed,
          .zerror_file = succeed,
          .opaque = &file};
}

[[noreturn]] void refuse_damage() { throw InputError("the workbook is damaged or cut short"); }

}  // namespace

std::string normal_part_name(std::string_view path) {
  std::vector<std::string_view> steps;
  while (!path.empty()) {
    const std::string_view step = path.substr(0, path.find_first_of("/\\"));
    path.remove_prefix(std::min(path.size(), step.size() + 1));
    if (step == ".." && !steps.empty()) steps.pop_back();
    if (step != ".." && step != "." && !step.empty()) steps.push_back(step);
  }
  return join(steps, "/");
}

struct ZipReader::Archive {
  MemoryFile file{};
  std::unique_ptr<void, int (*)(unzFile)> handle{nullptr, unzClose};
  std::map<std::string, unz64_file_pos> parts{};  ///< By their normal names, folded.
};

ZipReader::ZipReader(std::string_view bytes) : archive_(std::make_unique<Archive>()) {
  constexpr int most_parts = 10'000;
  archive_->file.bytes = bytes;
  zlib_filefunc64_def functions = functions_over(archive_->file);
  archive_->handle.reset(unzOpen2_64("", &functions));
  unz_global_info64 contents{};
  if (unzGetGlobalInfo64(archive_->handle.get(), &contents) != UNZ_OK) refuse_damage();
  if (contents.number_entry > most_parts) {
    throw InputError("the workbook has more than the limit of " + counted(most_parts, "part"));
  }
  void* const handle = archive_->handle.get();
  int status = unzGoToFirstFile(handle);
  for (int part = 0; part < most_parts && status == UNZ_OK; ++part) {
    std::array<char, 512> name{};
    unz64_file_pos position{};
    unzGetCurrentFileInfo64(handle, nullptr, name.data(), name.size() - 1, nullptr, 0, nullptr, 0);
    unzGetFilePos64(handle, &position);
    archive_->parts.emplace(fold(normal_part_name(name.data())), position);
    status = unzGoToNextFile(handle);
  }
}

ZipReader::~ZipReader() = default;

std::optional<std::string> ZipReader::read(const std::string& path) {
  void* const handle = archive_->handle.get();
  const auto found = archive_->parts.find(fold(normal_part_name(path)));
  if (found == archive_->parts.end()) return std::nullopt;
  if (unzGoToFilePos64(handle, &found->second) != UNZ_OK) refuse_damage();
  unz_file_info64 part{};
  if (unzGetCurrentFileInfo64(handle, &part, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK)
    refuse_damage();
  // minizip unpacks no more than a part declares, so a part that lies fails its checksum.
  if (part.uncompressed_size > allowance_) {
    throw InputError("the workbook unpacks to more than the limit of " +
                     megabytes(limits::file_bytes));
  }
  allowance_ -= part.uncompressed_size;
  std::string bytes(part.uncompressed_size, '\0');
  if (unzOpenCurrentFile(handle) != UNZ_OK) refuse_damage();
  const int count = unzReadCurrentFile(handle, bytes.data(), bytes.size());
  if (unzCloseCurrentFile(handle) != UNZ_OK || count != std::ssize(bytes)) refuse_damage();
  return bytes;
}

std::string write_zip(const std::vector<ZipPart>& parts) {
  MemoryFile file;
  zlib_filefunc64_def functions = functions_over(file);
  void* const handle = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &functions);
  zip_fileinfo earliest_date{};
  earliest_date.tmz_date.tm_mday = 1;
  earliest_date.tmz_date.tm_year = 1980;
  const bool written = std::all_of(parts.begin(), parts.end(), [&](const ZipPart& part) {
    return zipOpenNewFileInZip(handle, part.path.c_str(), &earliest_date, nullptr, 0, nullptr, 0,
                               nullptr, Z_DEFLATED, Z_BEST_SPEED) == ZIP_OK &&
           zipWriteInFileInZip(handle, part.bytes.data(), part.bytes.size()) == ZIP_OK;
  });
  if (zipClose(handle, nullptr) != ZIP_OK || !written) throw std::bad_alloc();
  return std::move(file.written);
}

}  // namespace stowage::io
