#include "stowage/ui/frame/saved_work_dialog.hpp"

#include <optional>

#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/dialog.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

struct Listing {
  std::vector<app::StoredWork> entries;
  std::string doomed;  ///< The key whose deletion waits to be confirmed.
};

std::string age_text(double seconds) {
  const auto minutes = static_cast<std::int64_t>(seconds / 60);
  const std::int64_t hours = minutes / 60;
  if (minutes < 1) return "just now";
  if (hours < 1) return counted(minutes, "minute") + " ago";
  return (hours < 24 ? counted(hours, "hour") : counted(hours / 24, "day")) + " ago";
}

/// Returns whether the list is out of date.
bool draw_entry(app::Application& application, const app::StoredWork& entry, std::string& doomed,
                bool& open) {
  const IdScope scope(entry.key);
  const bool sound = entry.fault.empty();
  const std::string name = !sound                       ? "Unreadable work"
                           : entry.summary.name.empty() ? "Untitled list"
                                                        : entry.summary.name;
  const MirrorGroup group({.role = Role::group, .name = name});
  separator();
  text(name, {.style = TextStyle::strong});
  Row row;
  muted(sound ? counted(entry.summary.units, "unit") + ", saved " +
                    age_text(application.host().now() - entry.summary.saved)
              : entry.fault);
  row.align_right();
  if (doomed == entry.key) {
    if (button("Keep")) doomed.clear();
    if (!button("Delete for good", {.kind = ButtonKind::danger})) return false;
    application.host().forget(entry.key);
    return true;
  }
  if (button("Restore", {.disabled = !sound})) {
    application.open_saved(entry.key);
    open = false;
  }
  if (icon_button("Delete", Icon::trash)) doomed = entry.key;
  return false;
}

}  // namespace

void draw_saved_work_dialog(app::Application& application, bool& open) {
  static std::optional<Listing> listing;
  const Dialog dialog{"Saved work", open};
  if (!dialog) {
    listing.reset();
    return;
  }
  if (!listing) {
    application.autosave().flush();
    listing = Listing{application.autosave().list(), {}};
  }
  muted(
      listing->entries.empty()
          ? "Nothing yet. Whatever you type, paste or open is kept here, in this browser."
          : "Whatever you type, paste or open is kept here, in this browser, until you delete it.");
  bool outdated = false;
  for (const app::StoredWork& entry : listing->entries) {
    outdated |= draw_entry(application, entry, listing->doomed, open);
  }
  if (outdated) listing = Listing{application.autosave().list(), {}};
}

}  // namespace stowage::ui
