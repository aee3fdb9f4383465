#include "stowage/ui/plan/change_note.hpp"

#include "stowage/io/export/plan_words.hpp"
#include "stowage/ui/kit/memo.hpp"
#include "stowage/ui/kit/notice.hpp"

namespace stowage::ui {
namespace {

std::string change_text(const app::Answer& before, const app::Answer& after) {
  const app::Difference change = app::difference(before, after);
  const bool proved =
      before.result.status == Status::optimal && after.result.status == Status::optimal;
  const std::string amount = (proved ? "" : "about ") +
                             io::money_text(*after.problem, std::max(change.gain, -change.gain));
  const std::string worth = change.gain == Decimal()  ? "costs nothing"
                            : change.gain > Decimal() ? "gains " + amount
                                                      : "costs " + amount;
  return "That change " + worth + ". " + app::movements_text(change, 3);
}

}  // namespace

void draw_change_note(app::Application& application) {
  static Memo<app::Answer, std::string> note;
  static std::weak_ptr<const app::Answer> dismissed;
  const app::BestKnown& best_known = application.best_known();
  const auto plan = best_known.answer();
  const auto before = best_known.previous();
  if (const auto better = best_known.better()) {
    const std::string gain =
        io::money_text(*plan->problem, better->result.value - plan->result.value);
    if (banner(Tone::info, "Another plan is worth " + gain + " more than this one.",
               {.action = "Use the better plan"})
            .acted) {
      application.workspace().choose_plan("taking the better plan", better->result.placement,
                                          false);
    }
    return;
  }
  if (!before || !best_known.plan() || dismissed.lock() == before) return;
  const std::string& words =
      note.of(plan, [&](const app::Answer& after) { return change_text(*before, after); });
  if (banner(Tone::info, words, {.dismissible = true}).dismissed) dismissed = before;
}

}  // namespace stowage::ui
