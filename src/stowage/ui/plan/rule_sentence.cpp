#include "stowage/ui/plan/rule_sentence.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "stowage/app/document/references.hpp"
#include "stowage/io/text/unicode.hpp"
#include "stowage/ui/kit/field.hpp"
#include "stowage/ui/kit/memo.hpp"
#include "stowage/ui/kit/menu.hpp"
#include "stowage/ui/kit/picker.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

using Operand = RuleKind::Operand;

/// The tags, and then the names of single units.
std::vector<Choice> goods_of(const app::Draft& draft) {
  std::vector<Choice> choices;
  for (std::string& tag : app::known_tags(draft.problem))
    choices.push_back({std::move(tag), "tag"});
  const std::string* last = nullptr;
  for (const Unit& unit : draft.problem.units) {
    if (!unit.name.empty() && (last == nullptr || *last != unit.name))
      choices.push_back({unit.name});
    last = &unit.name;
  }
  return choices;
}

std::vector<Choice> warehouses_of(const app::Draft& draft) {
  std::vector<Choice> choices;
  choices.reserve(draft.problem.warehouses.size());
  for (int entry = 0; entry < std::ssize(draft.problem.warehouses); ++entry) {
    choices.push_back({app::entry_name(draft.problem, entry)});
  }
  return choices;
}

class SentenceEditor {
 public:
  SentenceEditor(app::Application& application, Constraint& rule)
      : application_(application), rule_(rule), draft_(application.workspace().document().draft) {}

  void draw(const Operand& operand, bool takes_focus) {
    static Memo<app::Draft, std::vector<Choice>> goods;
    const std::string name = capitalised(std::string(operand.words));
    if (takes_focus) take_focus(id_of(name));
    switch (operand.type) {
      case Operand::Type::tag:
        return draw_names(operand, name, rule_.tags, tags_drawn_++, goods.of(draft_, goods_of));
      case Operand::Type::warehouse:
        return draw_names(operand, name, rule_.warehouses, warehouses_drawn_++,
                          warehouses_of(*draft_));
      case Operand::Type::total: return draw_total(name);
      case Operand::Type::least: return draw_amount(name, rule_.least);
      case Operand::Type::most: return draw_amount(name, rule_.most);
      case Operand::Type::per_warehouse: return draw_scope(name);
    }
  }

 private:
  static void draw_names(const Operand& operand, const std::string& name,
                         std::vector<std::string>& names, std::size_t place,
                         const std::vector<Choice>& choices) {
    const bool is_optional = operand.count == Operand::Count::optional;
    const bool is_several = operand.count == Operand::Count::several;
    const auto first = names.begin() + std::min<std::ptrdiff_t>(place, std::ssize(names));
    std::vector<std::string> chosen(first,
                                    is_several || first == names.end() ? names.end() : first + 1);
    const bool is_open = std::erase(chosen, "") > 0 || !is_optional;
    const char* question = operand.type == Operand::Type::tag ? "which goods?" : "which warehouse?";
    const auto picked = pick(name, chosen, choices,
                             {.blank = is_optional ? "everything" : "",
                              .question = is_open && chosen.empty() ? question : ""});
    if (!picked) return;
    if (!is_several) {
      names.resize(std::max(names.size(), place + 1));
      names[place] = *picked;
      if (picked->empty()) names.resize(place);
      return;
    }
    if (std::erase(chosen, *picked) == 0 || chosen.empty()) chosen.push_back(*picked);
    names.resize(place);
    names.insert(names.end(), chosen.begin(), chosen.end());
  }

  void draw_total(const std::string& name) {
    std::vector<Choice> totals = {{"pieces"}, {"value"}};
    for (const std::string& dimension : draft_->problem.dimensions) totals.push_back({dimension});
    if (const auto picked = pick(name, {rule_.total}, totals)) rule_.total = *picked;
  }

  void draw_amount(const std::string& name, std::optional<Decimal>& amount) {
    const Problem& problem = draft_->problem;
    const auto found = problem.measures.find(rule_.total);
    const std::string measure = found == problem.measures.end() ? "" : found->second;
    const std::string resting = amount ? amount->grouped() : "";
    std::string typed = amount ? amount->text() : "";
    const float width = std::max(text_size(resting).x, px(48)) + text_size(measure).x + px(24);
    if (!text_field(name, typed,
                    {.width = width,
                     .show_label = false,
                     .hint = "any",
                     .suffix = measure,
                     .numeric = true,
                     .resting_text = resting})
             .committed) {
      return;
    }
    const io::Typed<Decimal> number = io::read_typed_number(typed, measure);
    if (io::trim(typed).empty()) {
      amount.reset();
    } else if (number.ok()) {
      amount = number.value;
    } else {
      application_.notices().refuse("The rule is not changed: " + number.error + ".");
    }
  }

  void draw_scope(const std::string& name) {
    const std::vector<Choice> scopes = {{"all warehouses"}, {"each warehouse"}};
    if (const auto picked = pick(name, {scopes[rule_.per_warehouse ? 1 : 0].name}, scopes)) {
      rule_.per_warehouse = *picked == scopes[1].name;
    }
  }

  app::Application& application_;
  Constraint& rule_;
  std::shared_ptr<const app::Draft> draft_;
  std::size_t tags_drawn_ = 0;
  std::size_t warehouses_drawn_ = 0;
};

}  // namespace

Constraint blank_rule(const RuleKind& kind) {
  Constraint rule{.kind = std::string(kind.key)};
  for (const Operand& operand : kind.operands) {
    if (operand.type == Operand::Type::tag) rule.tags.emplace_back();
    if (operand.type == Operand::Type::warehouse) rule.warehouses.emplace_back();
    if (operand.type == Operand::Type::total) rule.total = "pieces";
  }
  return rule;
}

bool is_filled_in(const Constraint& rule) {
  if (!is_complete(rule) || app::has_word(rule.tags, "") || app::has_word(rule.warehouses, ""))
    return false;
  const auto operands = find_rule_kind(rule.kind)->operands;
  return rule.least || rule.most ||
         std::none_of(operands.begin(), operands.end(),
                      [](const Operand& operand) { return operand.type == Operand::Type::most; });
}

void draw_rule_sentence(app::Application& application, Constraint& rule, bool takes_focus) {
  const RuleKind* kind = find_rule_kind(rule.kind);
  if (kind == nullptr) return text(sentence_of(application.workspace().problem(), rule));
  SentenceEditor editor(application, rule);
  for (const Operand& operand : kind->operands) {
    text(operand.words, {.color = rule.enabled ? palette().text : palette().muted});
    editor.draw(operand, std::exchange(takes_focus, false));
  }
}

}  // namespace stowage::ui
