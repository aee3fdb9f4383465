#include "stowage/app/platform/message.hpp"

#include <stdexcept>

namespace stowage::app {

void MessageWriter::put_parts(const std::string& text) {
  put(text.size());
  bytes_ += text;
}

void MessageReader::get_parts(std::string& text) { text = next(take<std::size_t>()); }

// The two largest structs are compiled here once, and not in each job.
void MessageWriter::put_parts(const Problem& problem) { put_parts<Problem>(problem); }
void MessageWriter::put_parts(const Result& result) { put_parts<Result>(result); }
void MessageReader::get_parts(Problem& problem) { get_parts<Problem>(problem); }
void MessageReader::get_parts(Result& result) { get_parts<Result>(result); }

std::string_view MessageReader::next(std::size_t length) {
  if (length > rest_.size()) throw std::length_error("a job's message is cut short");
  const std::string_view bytes = rest_.substr(0, length);
  rest_.remove_prefix(length);
  return bytes;
}

}  // namespace stowage::app
