#include "stowage/app/application.hpp"

#include <utility>

#include "stowage/app/document/edits.hpp"
#include "stowage/app/examples.hpp"
#include "stowage/app/importing.hpp"
#include "stowage/io/cells/typed.hpp"
#include "stowage/io/link/share_link.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/model/input_error.hpp"
#include "stowage/settings/overlay.hpp"
#include "stowage/settings/table.hpp"

namespace stowage::app {

Application::Application(Host& host) : host_(host) {
  if (auto restored = autosave_.restore()) {
    const bool is_own = restored->is_own;
    workspace_.open("", std::move(*restored));
    if (is_own) view_ = View::plan;
  } else {
    const Notices kept = notices_;
    open(examples().front(), Origin::built_in);
    notices_ = kept;
  }
}

Application::~Application() = default;

bool Application::update() {
  for (const HostEvent& event : host_.take_events()) {
    try {
      std::visit([this](const auto& specific) { handle(specific); }, event);
    } catch (const InputError& error) {
      notices_.error(error.what());
    }
  }
  runner_.playback().use_workers(view_ != View::inspect && host_.cores() > 1 ? &jobs_ : nullptr);
  const bool busy = runner_.update();
  best_known_.update();
  best_known_.offer(runner_.answer());
  absence_study_.update();
  capacity_study_.update();
  studies_.update();
  classroom_.update();
  autosave_.update();
  if (notices_.expire(host_.now())) host_.wake_after(1);
  return busy;
}

void Application::leave() {
  if (const auto typing = std::exchange(typing_, std::nullopt)) type(typing->first, typing->second);
  autosave_.flush();
}

void Application::follow_document() {
  const Document& document = workspace_.document();
  const bool is_revision = document.lineage == followed_.lineage;
  if (document.draft != followed_.draft) {
    typing_.reset();
    absence_study_.clear();
    capacity_study_.clear();
  }
  followed_ = document;

  const auto problem = workspace_.valid_problem();
  best_known_.follow(problem, is_revision);
  runner_.follow(workspace_.setting_errors().empty() ? problem : nullptr, workspace_.settings(),
                 is_revision);
  autosave_.follow(document);
}

void Application::open(io::Reading reading, Origin origin) {
  Document document{.draft = std::make_shared<const Draft>(Draft{std::move(reading.problem)}),
                    .choices = overlaid({}, reading.choices),
                    .is_own = origin != Origin::built_in};
  if (followed_.draft) document.choices.emplace("method", name_of(workspace_.settings().method));
  const std::string label = "opening " + in_quotes(document.draft->problem.name);
  notices_.clear();
  workspace_.open(label, std::move(document));
  if (origin != Origin::built_in) {
    const bool names_ga = reading.choices.contains("method") && runner_.is_genetic();
    view_ = names_ga ? View::evolve : View::plan;
  }
  if (!reading.notices.empty()) notices_.inform(io::join(reading.notices, " "));
}

void Application::open_blank() {
  workspace_.open("the new list",
                  {std::make_shared<const Draft>(blank_draft()),
                   {{"method", std::string(name_of(workspace_.settings().method))}}});
}

void Application::open_saved(const std::string& key) {
  autosave_.flush();
  if (auto document = autosave_.load(key)) {
    workspace_.open("opening saved work", std::move(*document));
    view_ = View::plan;
  }
}

void Application::edit(std::string label, const std::function<void(Draft&)>& change) {
  try {
    workspace_.edit(std::move(label), change);
  } catch (const InputError& error) {
    notices_.error("That cannot be done: " + std::string(error.what()) + ".");
  }
}

void Application::type(Cell cell, const std::string& text) {
  typing_.reset();
  bool rounded = false;
  edit("typing " + in_quotes(text), [&](Draft& draft) {
    if (cell.of_unit() && cell.index == std::ssize(draft.problem.units)) add_unit(draft);
    if (has_cell(draft.problem, cell)) rounded = type_into(draft, cell, text);
  });
  if (rounded) notices_.inform(in_quotes(text) + " was rounded to six decimal places.");
}

void Application::pin(int unit, Rule rule) {
  edit(rule == Rule::free ? "unpinning a unit" : "pinning a unit", [&](Draft& draft) {
    type_into(draft, {unit, Cell::Field::rule}, std::string(io::rule_text(rule)));
  });
}

void Application::set_typing(std::optional<std::pair<Cell, std::string>> typing) {
  typing_ = std::move(typing);
}

std::string Application::share() {
  if (const std::string obstacle = workspace_.obstacle(); !obstacle.empty()) {
    throw InputError("Mend this first: " + obstacle + ".");
  }
  Choices choices = workspace_.choices();
  choices["seed"] = std::to_string(workspace_.settings().seed);
  std::string link =
      host_.address() + "#" + io::write_share_fragment(workspace_.problem(), choices);
  host_.copy_text(link);
  return link;
}

const std::shared_ptr<const Answer>& Application::shown() {
  const auto& best = best_known_.answer();
  const auto own = runner_.answer();
  if (view_ == View::plan) return best;
  if (shown_from_ != std::pair(own, best)) {
    shown_from_ = {own, best};
    shown_ = own;
    if (own && best && own->problem == best->problem) {
      Answer proved = *own;
      proved.result = with_proof(std::move(proved.result), best->result);
      shown_ = std::make_shared<const Answer>(std::move(proved));
    }
  }
  return shown_;
}

void Application::set_import(std::unique_ptr<Import> import) { import_ = std::move(import); }

void Application::handle(const FileOpened& event) { start_import(*this, event.name, event.bytes); }

void Application::handle(const TextPasted& event) { start_import(*this, "", event.text); }

void Application::handle(const LinkOpened& event) {
  if (classroom_.open_link(event.fragment) || !io::is_share_fragment(event.fragment)) return;
  host_.clear_fragment();
  open(io::read_share_fragment(event.fragment), Origin::link);
}

}  // namespace stowage::app
