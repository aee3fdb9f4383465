#pragma once

#include "app/fake_host.hpp"
#include "support/problems.hpp"

namespace stowage::testing {

/// A tab with the application in it.
struct OpenPage {
  /// A new tab of the browser that has `storage`; with the `note` of another tab, its reload.
  explicit OpenPage(std::shared_ptr<FakeStorage> storage = std::make_shared<FakeStorage>(),
                    FakeTab note = {})
      : application([&]() -> FakeHost& {
          host.storage = std::move(storage);
          host.note = std::move(note);
          return host;
        }()) {}

  void open(Problem problem, Choices choices = {}) {
    application.open({std::move(problem), std::move(choices)}, app::Origin::file);
    settle();
  }
  void settle() { testing::settle(application, host); }
  app::Workspace& workspace() { return application.workspace(); }
  std::string text(app::Cell cell) { return cell_text(workspace().draft(), cell); }

  FakeHost host;
  app::Application application;
};

/// Its optimum is 12, with B and C.
inline Problem three_units() { return plain_problem("10", {{"10", "6"}, {"6", "5"}, {"6", "5"}}); }

}  // namespace stowage::testing
