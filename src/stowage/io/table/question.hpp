#pragma once

#include <string>
#include <vector>

namespace stowage::io {

/// One way to settle a question: a reading option, and the text to set it to.
struct Answer {
  std::string label{};
  std::string key{};
  std::string text{};
};

/// Something that the file leaves open, and that is never guessed.
struct Question {
  std::string text{};
  std::vector<Answer> answers{};
};

/// Throws InputError with each question and the flags that answer it, if there is any question.
void refuse_questions(const std::vector<Question>& questions);

}  // namespace stowage::io
