#include "commands.hpp"
#include "files.hpp"

namespace stowage::cli {

Exit run_convert(const Arguments& arguments) {
  using enum io::FileType;
  for (const std::string& path : arguments.outputs) {
    check_output(path, arguments, {json, csv, tsv, xlsx, lp});
  }
  const io::Reading reading = load_problem(arguments);
  for (const std::string& path : arguments.outputs) {
    write_file(path, io::write_problem(io::file_type_of(path), reading.problem, reading.choices));
  }
  return Exit::success;
}

}  // namespace stowage::cli
