#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "stowage/app/application.hpp"
#include "stowage/app/platform/job.hpp"

namespace stowage::testing {

/// The storage that the tabs of one browser share.
struct FakeStorage {
  std::map<std::string, std::string, std::less<>> entries;
  app::StorageOutcome outcome = app::StorageOutcome::stored;
};

/// What a tab keeps over its reload.
using FakeTab = std::map<std::string, std::string, std::less<>>;

/// A browser tab for tests. Its clock moves only when told to, and its jobs run inline, one slice
/// for each `take_events`.
class FakeHost final : public app::Host {
 public:
  struct SavedFile {
    std::string name;
    std::string bytes;
  };

  std::vector<app::HostEvent> take_events() override;
  void wake_after(double) override {}
  double now() override { return clock; }

  void choose_file() override {}
  void save_file(std::string_view name, std::string_view, std::string_view bytes) override {
    files.push_back({std::string(name), std::string(bytes)});
  }
  bool surely_saves_files() override { return true; }
  void save_picture(std::string_view name, std::string_view svg) override {
    save_file(name, "image/png", svg);
  }
  bool copy_text(std::string_view text) override {
    if (allows_copying) clipboard = text;
    return allows_copying;
  }
  void print(std::string_view html) override { printed = html; }
  std::string address() override { return page_address; }
  std::string panels() override { return shown_panels; }
  void clear_fragment() override {}

  app::StorageOutcome store(std::string_view key, std::string_view text) override;
  std::optional<std::string> load(std::string_view key) override;
  void forget(std::string_view key) override { storage->entries.erase(std::string(key)); }
  std::vector<std::string> stored_keys() override;
  std::string tab_text(std::string_view name) override { return note[std::string(name)]; }
  bool set_tab_text(std::string_view name, std::string_view text) override;
  void guard_leaving(bool unsaved) override { guarded = unsaved; }

  int cores() override { return core_count; }
  app::JobId start_job(std::string_view kind, std::string_view request) override;
  void cancel_job(app::JobId job) override { jobs_.erase(job); }
  bool has_jobs() const { return !jobs_.empty(); }

  std::vector<app::HostEvent> events;
  double clock = 1'000'000;
  int core_count = 2;
  std::vector<SavedFile> files;
  std::string page_address = "file:///stowage.html";
  std::string shown_panels;
  bool allows_copying = true;
  std::string clipboard;
  std::string printed;
  std::shared_ptr<FakeStorage> storage = std::make_shared<FakeStorage>();
  FakeTab note;
  std::size_t longest_tab_text = 5'000'000;
  bool guarded = false;

 private:
  struct Started {
    std::string kind;
    std::string request;
    std::unique_ptr<app::Job> job;
  };

  std::map<app::JobId, Started> jobs_;
  app::JobId last_job_ = 0;
};

/// Updates, a second at a time, until nothing is running.
void settle(app::Application& application, FakeHost& host);

}  // namespace stowage::testing
