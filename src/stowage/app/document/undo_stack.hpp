#pragma once

#include <deque>
#include <string>
#include <vector>

#include "stowage/app/document/document.hpp"

namespace stowage::app {

/// The way back through versions of a document. A step holds only the units that differ from the
/// version after it, so a long list can have a long history.
class UndoStack {
 public:
  struct Version {
    std::string label{};  ///< Of the step that led from it to the next.
    Document document{};
  };

  /// Remembers how to get from `to` back to `from`.
  void push(std::string label, const Document& from, const Document& to);
  /// The version before `current`, which must be the `to` of the last push.
  Document pop(const Document& current);

  /// Up to `most` versions of the same work before `current`, newest first.
  std::vector<Version> latest(const Document& current, std::size_t most) const;

  bool empty() const { return steps_.empty(); }
  /// What the last step did: "delete a unit".
  const std::string& label() const { return steps_.back().label; }
  void clear();

 private:
  struct Step {
    std::string label;
    Document rest;  ///< Its draft lacks the shared units, or is null if no part of it differs.
    std::size_t shared_front = 0;
    std::size_t shared_back = 0;

    std::size_t cost() const { return 1 + (rest.draft ? rest.draft->problem.units.size() : 0); }
  };

  static Document before(const Step& step, const Document& current);

  std::deque<Step> steps_;
  std::size_t cost_ = 0;
};

}  // namespace stowage::app
