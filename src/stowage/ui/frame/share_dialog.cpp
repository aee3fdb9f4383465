#include "stowage/ui/frame/share_dialog.hpp"

#include "stowage/app/exports.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/ui/kit/button.hpp"
#include "stowage/ui/kit/dialog.hpp"
#include "stowage/ui/kit/field.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {

void ShareDialog::open(app::Application& application) {
  open_ = true;
  link_.clear();
  try {
    link_ = application.share();
  } catch (const InputError& error) {
    refusal_ = error.what();
  }
}

void ShareDialog::draw(app::Application& application) {
  Dialog dialog{"Share", open_};
  if (!dialog) return;
  if (link_.empty()) {
    banner(Tone::warning, refusal_);
    dialog.footer();
    if (button("Save the problem file",
               {.kind = ButtonKind::primary,
                .disabled = !application.workspace().obstacle().empty()})) {
      app::save_problem(application);
      open_ = false;
    }
    return;
  }
  text(
      "The link has been copied. It holds the problem, the settings and the seed, so it replays "
      "the same run. No server sees its content.");
  std::string shown = link_;
  text_field("Link", shown);
  if (link_.starts_with("file:")) {
    muted(
        "This page is a file on your machine, so the link works only where that file is at the "
        "same path. For others, share from a copy on a web site, or send the problem file.");
  }
  dialog.footer();
  if (button("Copy again", {.icon = Icon::copy})) application.host().copy_text(link_);
  if (button("Done", {.kind = ButtonKind::primary})) open_ = false;
}

}  // namespace stowage::ui
