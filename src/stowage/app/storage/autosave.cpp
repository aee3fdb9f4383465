#include "stowage/app/storage/autosave.hpp"

#include <algorithm>
#include <functional>
#include <tuple>
#include <utility>

#include "stowage/model/input_error.hpp"

namespace stowage::app {
namespace {

constexpr std::string_view key_prefix = "stowage.work.";
constexpr double pause_seconds = 0.4;

/// The tab's note holds an unchanged example itself, or the key of the tab's entry. This mark
/// before the key says that another tab wrote the entry.
constexpr char borrowed_mark = '?';

std::size_t hash_of(const std::string& text) { return std::hash<std::string>()(text); }

std::string unreadable(const std::string& fault) {
  return "Work saved in this browser cannot be opened (" + fault +
         "). It has been left as it is, under Saved work.";
}

std::string unsaved(StorageOutcome outcome) {
  return outcome == StorageOutcome::full
             ? "This browser's storage is full, so your work is not being saved. Save the problem "
               "file, or delete older entries under Saved work."
             : "This browser blocks storage, so your work is not being saved. Save the problem "
               "file before you leave.";
}

}  // namespace

std::optional<Document> Autosave::restore() {
  const std::string note = host_.tab_note();
  if (note.starts_with('{')) return read(note);
  const bool borrowed = note.starts_with(borrowed_mark);
  if (const std::string key = note.substr(borrowed ? 1 : 0); host_.load(key)) {
    auto document = load(key);
    if (loaded_) loaded_->may_overwrite = !borrowed;
    return document;
  }
  const std::vector<StoredWork> entries = list();
  return entries.empty() ? std::nullopt : load(entries.front().key);
}

std::optional<Document> Autosave::read(const std::string& text) {
  try {
    return read_saved_work(text);
  } catch (const InputError& error) {
    notices_.error(unreadable(error.what()));
    return std::nullopt;
  }
}

std::optional<Document> Autosave::load(const std::string& key) {
  const std::string text = host_.load(key).value_or("");
  auto document = read(text);
  if (document) {
    document->is_own = true;
    loaded_ = Slot{key, hash_of(text)};
  }
  return document;
}

std::vector<StoredWork> Autosave::list() {
  std::vector<StoredWork> entries;
  for (const std::string& key : host_.stored_keys()) {
    if (!key.starts_with(key_prefix)) continue;
    try {
      entries.push_back({key, read_work_summary(host_.load(key).value_or(""))});
    } catch (const InputError& error) {
      entries.push_back({key, {}, error.what()});
    }
  }
  std::sort(entries.begin(), entries.end(), [](const StoredWork& left, const StoredWork& right) {
    return std::tie(left.summary.saved, left.key) > std::tie(right.summary.saved, right.key);
  });
  return entries;
}

void Autosave::follow(const Document& document) {
  if (current_ && current_->lineage != document.lineage) flush();
  current_ = document;
  if (loaded_) {
    host_.set_tab_note(loaded_->may_overwrite ? loaded_->key : borrowed_mark + loaded_->key);
    slots_[document.lineage] = *std::exchange(loaded_, std::nullopt);
    return;
  }
  due_ = host_.now() + pause_seconds;
  host_.wake_after(pause_seconds);
}

void Autosave::update() {
  if (!due_) return;
  const double wait = *due_ - host_.now();
  if (wait > 0) {
    host_.wake_after(wait);
  } else {
    flush();
  }
}

bool Autosave::is_unchanged(const Slot& slot) {
  const auto text = host_.load(slot.key);
  return text && hash_of(*text) == slot.hash;
}

std::string Autosave::unused_key() {
  for (auto number = static_cast<std::int64_t>(host_.now() * 1000);; ++number) {
    std::string key = std::string(key_prefix) + std::to_string(number);
    if (!host_.load(key)) return key;
  }
}

StorageOutcome Autosave::write(const Document& document) {
  std::string text;
  try {
    text = write_saved_work(document, host_.now());
  } catch (const InputError&) {
    return StorageOutcome::full;
  }
  if (!document.is_own) {
    host_.set_tab_note(text);
    return StorageOutcome::stored;
  }
  Slot& slot = slots_[document.lineage];
  const std::string key = slot.may_overwrite && is_unchanged(slot) ? slot.key : unused_key();
  const StorageOutcome outcome = host_.store(key, text);
  if (outcome == StorageOutcome::stored) {
    slot = {key, hash_of(text), true};
    host_.set_tab_note(key);
  }
  return outcome;
}

void Autosave::flush() {
  if (!current_) return;
  const int lineage = current_->lineage;
  // A duplicate of this tab may have written over the entry that both began with.
  const bool displaced = slots_.contains(lineage) && !is_unchanged(slots_[lineage]);
  const bool is_due = std::exchange(due_, std::nullopt) || unsaved_.contains(lineage);
  if (!is_due && !(displaced && slots_[lineage].may_overwrite)) return;
  const StorageOutcome outcome = write(*current_);
  if (outcome == StorageOutcome::stored) {
    unsaved_.erase(lineage);
  } else if (unsaved_.insert(lineage).second) {
    notices_.error(unsaved(outcome));
  }
  host_.guard_leaving(!unsaved_.empty());
}

}  // namespace stowage::app
