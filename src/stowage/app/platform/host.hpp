#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace stowage::app {

using JobId = std::int32_t;

/// The user chose or dropped a file.
struct FileOpened {
  std::string name;
  std::string bytes;
};

/// The user pasted cells, or pasted while no text field was being edited.
struct TextPasted {
  std::string text;
};

/// The page was opened with, or moved to, a URL fragment (given without its `#`).
struct LinkOpened {
  std::string fragment;
};

/// A background job has news. Nothing follows a reply that is `last`.
struct JobReplied {
  JobId job = 0;
  std::string reply;
  bool last = false;
};

/// A background job ended with an error. Nothing follows.
struct JobFailed {
  JobId job = 0;
  std::string message;
};

/// Something that the host could not do, in words for the user.
struct HostFailed {
  std::string message;
};

using HostEvent =
    std::variant<FileOpened, TextPasted, LinkOpened, JobReplied, JobFailed, HostFailed>;

enum class StorageOutcome { stored, full, blocked };

/// All that the application needs from its surroundings: a browser, or a test.
class Host {
 public:
  virtual ~Host() = default;

  /// Events since the last call, oldest first.
  virtual std::vector<HostEvent> take_events() = 0;
  /// Asks for another update after `seconds`, even if the user does nothing.
  virtual void wake_after(double seconds) = 0;
  /// Seconds since 1970.
  virtual double now() = 0;

  /// Shows the file chooser. A choice arrives as FileOpened.
  virtual void choose_file() = 0;
  virtual void save_file(std::string_view name, std::string_view media_type,
                         std::string_view bytes) = 0;
  /// False in a frame that forbids downloads, or might without saying so.
  virtual bool surely_saves_files() = 0;
  /// Saves an SVG figure as a PNG file.
  virtual void save_picture(std::string_view name, std::string_view svg) = 0;
  /// True if the text is now on the clipboard. Otherwise the host offers it to be copied by hand.
  virtual bool copy_text(std::string_view text) = 0;
  virtual void print(std::string_view html) = 0;

  /// The page's address without a query or a fragment; empty if it has none. See `link_to`.
  virtual std::string address() = 0;
  /// The list after "show=" in the fragment, which LinkOpened leaves out. See `read_embedding`.
  virtual std::string panels() = 0;
  /// Takes the fragment out of the address bar, so that a reload does not open the link again.
  virtual void clear_fragment() = 0;

  /// Lasting storage of UTF-8 text, shared by all tabs.
  virtual StorageOutcome store(std::string_view key, std::string_view text) = 0;
  virtual std::optional<std::string> load(std::string_view key) = 0;
  virtual void forget(std::string_view key) = 0;
  virtual std::vector<std::string> stored_keys() = 0;
  /// Texts that belong to this tab or frame alone, and survive its reload. One that was never set
  /// is empty, and so is one for which there was no room: then `set_tab_text` returns false.
  virtual std::string tab_text(std::string_view name) = 0;
  virtual bool set_tab_text(std::string_view name, std::string_view text) = 0;
  /// While set, leaving the page asks the user first.
  virtual void guard_leaving(bool unsaved) = 0;

  /// How many jobs can work at the same time.
  virtual int cores() = 0;
  /// Runs `open_job(kind, request)` off the main thread. Its replies arrive as JobReplied.
  virtual JobId start_job(std::string_view kind, std::string_view request) = 0;
  /// Ends a job. No event of it arrives afterwards.
  virtual void cancel_job(JobId job) = 0;
};

}  // namespace stowage::app
