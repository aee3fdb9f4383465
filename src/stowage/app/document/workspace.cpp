#include "stowage/app/document/workspace.hpp"

#include "stowage/settings/table.hpp"

namespace stowage::app {

Workspace::Workspace(std::function<void()> changed) : changed_(std::move(changed)) {}

std::shared_ptr<const Problem> Workspace::valid_problem() const {
  if (!review_.obstacle.empty()) return nullptr;
  return {document_.draft, &problem()};
}

std::string Workspace::obstacle() const {
  if (!review_.obstacle.empty() || setting_errors_.empty()) return review_.obstacle;
  return setting_errors_.begin()->second;
}

void Workspace::edit(std::string label, const std::function<void(Draft&)>& change,
                     std::shared_ptr<const Placement> plan) {
  Draft edited = draft();
  change(edited);
  if (edited == draft()) return;
  Document next = document_;
  next.draft = std::make_shared<const Draft>(std::move(edited));
  next.plan = std::move(plan);
  next.plan_is_held = false;
  commit(std::move(label), std::move(next));
}

void Workspace::choose(const std::string& key, const std::string& text, bool continues) {
  Document next = document_;
  next.choices.erase(key);
  if (!text.empty()) next.choices[key] = text;
  if (next.choices == choices()) return;
  std::string label = "the change of " + key;
  if (continues && !undo_.empty() && undo_.label() == label) {
    redo_.clear();
    show(std::move(next));
  } else {
    commit(std::move(label), std::move(next));
  }
}

void Workspace::choose_all(std::string label, Choices choices) {
  if (choices == document_.choices) return;
  Document next = document_;
  next.choices = std::move(choices);
  commit(std::move(label), std::move(next));
}

void Workspace::set_scenarios(std::string label, std::vector<Scenario> scenarios) {
  if (scenarios == document_.scenarios) return;
  Document next = document_;
  next.scenarios = std::move(scenarios);
  commit(std::move(label), std::move(next));
}

void Workspace::choose_plan(std::string label, Placement plan, bool is_held) {
  Document next = document_;
  next.plan = std::make_shared<const Placement>(std::move(plan));
  next.plan_is_held = is_held;
  commit(std::move(label), std::move(next));
}

void Workspace::open(std::string label, Document document) {
  document.lineage = ++lineages_;
  document.plan_is_held = document.plan != nullptr;
  if (document_.draft) undo_.push(std::move(label), document_, document);
  redo_.clear();
  show(std::move(document));
}

void Workspace::set_history(std::vector<UndoStack::Version> versions) {
  undo_.clear();
  for (std::size_t index = versions.size(); index-- > 0;) {
    auto& [label, version] = versions[index];
    version.lineage = document_.lineage;
    version.is_own = true;
    undo_.push(label, version, index == 0 ? document_ : versions[index - 1].document);
  }
}

void Workspace::commit(std::string label, Document next) {
  next.is_own = true;
  undo_.push(std::move(label), document_, next);
  redo_.clear();
  show(std::move(next));
}

void Workspace::travel(UndoStack& from, UndoStack& to) {
  if (from.empty()) return;
  std::string label = from.label();
  Document next = from.pop(document_);
  if (next.draft != document_.draft) {
    next.plan_is_held = next.plan != nullptr;
  } else if (next.choices != choices() || next.scenarios != document_.scenarios) {
    // Such a step had nothing to do with the plan, which may have improved since.
    next.plan = document_.plan;
    next.plan_is_held = document_.plan_is_held;
  }
  to.push(std::move(label), document_, next);
  show(std::move(next));
}

void Workspace::show(Document next) {
  if (next.draft != document_.draft) review_ = review_draft(*next.draft);
  document_ = std::move(next);
  ++revision_;
  resolve_settings();
  changed_();
}

void Workspace::resolve_settings() {
  Choices sound;
  setting_errors_.clear();
  for (const auto& [key, text] : choices()) {
    const Setting* setting = find_setting(key);
    if (setting == nullptr) {
      setting_errors_[key] = "there is no setting " + key;
    } else if (const auto cause = check(*setting, text)) {
      setting_errors_[key] = std::string(setting->label) + " " + *cause;
    } else {
      sound[key] = text;
    }
  }
  settings_ = resolve(sound);
}

}  // namespace stowage::app
