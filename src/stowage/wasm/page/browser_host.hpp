#pragma once

#include <emscripten/val.h>

#include "stowage/app/platform/host.hpp"

namespace stowage::wasm {

/// The application's host in a browser. Each call goes to the object made by web/host.js.
class BrowserHost final : public app::Host {
 public:
  explicit BrowserHost(emscripten::val browser) : browser_{std::move(browser)} {}

  /// Tells the user of a failure, as a HostFailed event.
  void report(const std::string& message);

  std::vector<app::HostEvent> take_events() override;
  void wake_after(double seconds) override;
  double now() override;

  void choose_file() override;
  void save_file(std::string_view name, std::string_view media_type,
                 std::string_view bytes) override;
  bool surely_saves_files() override;
  void save_picture(std::string_view name, std::string_view svg) override;
  bool copy_text(std::string_view text) override;
  void print(std::string_view html) override;

  std::string address() override;
  std::string panels() override;
  void clear_fragment() override;

  app::StorageOutcome store(std::string_view key, std::string_view text) override;
  std::optional<std::string> load(std::string_view key) override;
  void forget(std::string_view key) override;
  std::vector<std::string> stored_keys() override;
  std::string tab_text(std::string_view name) override;
  bool set_tab_text(std::string_view name, std::string_view text) override;
  void guard_leaving(bool unsaved) override;

  int cores() override;
  app::JobId start_job(std::string_view kind, std::string_view request) override;
  void cancel_job(app::JobId job) override;

 private:
  emscripten::val browser_;
};

}  // namespace stowage::wasm
