#include "browser_host.hpp"

#include "bytes.hpp"
#include "failure.hpp"

namespace stowage::wasm {
namespace {

using emscripten::val;

app::HostEvent event_from(const val& event) {
  const auto type = event["type"].as<std::string>();
  const auto text = [&](const char* key) { return event[key].as<std::string>(); };
  if (type == "file") return app::FileOpened{text("name"), copy_of(event["bytes"])};
  if (type == "paste") return app::TextPasted{copy_of(event["bytes"])};
  if (type == "link") return app::LinkOpened{text("fragment")};
  if (type == "failure") return app::HostFailed{text("message")};
  const auto job = event["job"].as<app::JobId>();
  if (type == "jobFailure") return app::JobFailed{job, text("message")};
  return app::JobReplied{job, copy_of(event["bytes"]), event["last"].as<bool>()};
}

}  // namespace

void BrowserHost::report(const std::string& message) { browser_.call<void>("report", message); }

std::vector<app::HostEvent> BrowserHost::take_events() {
  std::vector<app::HostEvent> events;
  for (const val& event : emscripten::vecFromJSArray<val>(browser_.call<val>("takeEvents"))) {
    const auto failure = failure_of([&] { events.push_back(event_from(event)); });
    if (!failure) continue;
    if (event["job"].isUndefined()) {
      events.emplace_back(app::HostFailed{*failure});
    } else {
      cancel_job(event["job"].as<app::JobId>());
      events.emplace_back(app::JobFailed{event["job"].as<app::JobId>(), *failure});
    }
  }
  return events;
}

void BrowserHost::wake_after(double seconds) { browser_.call<void>("wakeAfter", seconds); }
double BrowserHost::now() { return browser_.call<double>("now"); }

void BrowserHost::choose_file() { browser_.call<void>("chooseFile"); }

void BrowserHost::save_file(std::string_view name, std::string_view media_type,
                            std::string_view bytes) {
  browser_.call<void>("saveFile", std::string{name}, std::string{media_type}, view_of(bytes));
}

bool BrowserHost::surely_saves_files() { return browser_.call<bool>("surelySavesFiles"); }

void BrowserHost::save_picture(std::string_view name, std::string_view svg) {
  browser_.call<void>("savePicture", std::string{name}, view_of(svg));
}

bool BrowserHost::copy_text(std::string_view text) {
  return browser_.call<bool>("copyText", view_of(text));
}

void BrowserHost::print(std::string_view html) { browser_.call<void>("print", view_of(html)); }

std::string BrowserHost::address() { return browser_.call<std::string>("address"); }
std::string BrowserHost::panels() { return browser_.call<std::string>("panels"); }
void BrowserHost::clear_fragment() { browser_.call<void>("clearFragment"); }

app::StorageOutcome BrowserHost::store(std::string_view key, std::string_view text) {
  const auto outcome = browser_.call<std::string>("store", std::string{key}, view_of(text));
  if (outcome == "stored") return app::StorageOutcome::stored;
  return outcome == "full" ? app::StorageOutcome::full : app::StorageOutcome::blocked;
}

std::optional<std::string> BrowserHost::load(std::string_view key) {
  const val bytes = browser_.call<val>("load", std::string{key});
  return bytes.isNull() ? std::nullopt : std::optional{copy_of(bytes)};
}

void BrowserHost::forget(std::string_view key) { browser_.call<void>("forget", std::string{key}); }

std::vector<std::string> BrowserHost::stored_keys() {
  return emscripten::vecFromJSArray<std::string>(browser_.call<val>("storedKeys"));
}

std::string BrowserHost::tab_text(std::string_view name) {
  return copy_of(browser_.call<val>("tabText", std::string{name}));
}

bool BrowserHost::set_tab_text(std::string_view name, std::string_view text) {
  return browser_.call<bool>("setTabText", std::string{name}, view_of(text));
}

void BrowserHost::guard_leaving(bool unsaved) { browser_.call<void>("guardLeaving", unsaved); }

int BrowserHost::cores() { return browser_.call<int>("cores"); }

app::JobId BrowserHost::start_job(std::string_view kind, std::string_view request) {
  return browser_.call<app::JobId>("startJob", std::string{kind}, view_of(request));
}

void BrowserHost::cancel_job(app::JobId job) { browser_.call<void>("cancelJob", job); }

}  // namespace stowage::wasm
