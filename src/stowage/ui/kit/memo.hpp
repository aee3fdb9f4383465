#pragma once

#include <memory>

namespace stowage::ui {

/// Something worked out from data that never changes, kept until other data is asked about.
template <typename Source, typename Value>
class Memo {
 public:
  template <typename Make>
  const Value& of(const std::shared_ptr<const Source>& source, const Make& make) {
    if (source_.lock() != source) {
      value_ = make(*source);
      source_ = source;
    }
    return value_;
  }

 private:
  std::weak_ptr<const Source> source_;
  Value value_{};
};

}  // namespace stowage::ui
