#include "app/fake_host.hpp"

#include <utility>

#include "stowage/app/open_job.hpp"

namespace stowage::testing {

std::vector<app::HostEvent> FakeHost::take_events() {
  for (auto entry = jobs_.begin(); entry != jobs_.end();) {
    Started& started = entry->second;
    bool goes_on = false;
    try {
      if (!started.job) started.job = app::open_job(started.kind, started.request);
      goes_on = started.job->advance();
      const std::string broadcast = started.job->broadcast();
      for (auto& [number, other] : jobs_) {
        if (broadcast.empty() || number == entry->first) continue;
        if (!other.job) other.job = app::open_job(other.kind, other.request);
        other.job->hear(broadcast);
      }
      std::string reply = started.job->reply();
      if (!reply.empty() || !goes_on) {
        events.emplace_back(app::JobReplied{entry->first, std::move(reply), !goes_on});
      }
    } catch (const std::exception& error) {
      events.emplace_back(app::JobFailed{entry->first, error.what()});
    }
    entry = goes_on ? std::next(entry) : jobs_.erase(entry);
  }
  return std::exchange(events, {});
}

app::StorageOutcome FakeHost::store(std::string_view key, std::string_view text) {
  if (storage->outcome == app::StorageOutcome::stored) storage->entries[std::string(key)] = text;
  return storage->outcome;
}

std::optional<std::string> FakeHost::load(std::string_view key) {
  const auto found = storage->entries.find(key);
  if (found == storage->entries.end()) return std::nullopt;
  return found->second;
}

std::vector<std::string> FakeHost::stored_keys() {
  std::vector<std::string> keys;
  for (const auto& entry : storage->entries) keys.push_back(entry.first);
  return keys;
}

bool FakeHost::set_tab_text(std::string_view name, std::string_view text) {
  const bool has_room = text.size() <= longest_tab_text;
  note[std::string(name)] = has_room ? text : "";
  return has_room;
}

app::JobId FakeHost::start_job(std::string_view kind, std::string_view request) {
  jobs_[++last_job_] = {std::string(kind), std::string(request), nullptr};
  return last_job_;
}

void settle(app::Application& application, FakeHost& host) {
  do {
    host.clock += 1;
  } while (application.update() || host.has_jobs() || application.runner().is_running());
}

}  // namespace stowage::testing
