#include "stowage/model/names.hpp"

#include <algorithm>
#include <iterator>

namespace stowage {
namespace {

/// For the Latin, Greek and Cyrillic alphabets, whose letters all take two bytes in UTF-8.
unsigned lower_case(unsigned letter) {
  const auto within = [letter](unsigned first, unsigned last) {
    return letter >= first && letter <= last;
  };
  if ((within(U'À', U'Þ') && letter != U'×') || within(U'Α', U'Ω') || within(U'А', U'Я')) {
    return letter + 0x20;
  }
  if (within(U'Ѐ', U'Џ')) return letter + 0x50;
  if (within(U'Ĺ', U'ň') || within(U'Ź', U'ž')) return letter + letter % 2;
  if (letter == U'İ') return letter;
  if (within(U'Ā', U'ķ') || within(U'Ŋ', U'ŷ') || within(U'Ș', U'ț') || within(U'Ґ', U'ҿ')) {
    return letter | 1U;
  }
  return letter == U'ς' ? U'σ' : letter;
}

std::string_view without_outer_spaces(std::string_view name) {
  for (std::size_t before = 0; before != name.size();) {
    before = name.size();
    for (const std::string_view space : {" ", "\t", "\n", "\r", "\u00A0", "\u3000"}) {
      if (name.starts_with(space)) name.remove_prefix(space.size());
      if (name.ends_with(space)) name.remove_suffix(space.size());
    }
  }
  return name;
}

}  // namespace

std::string name_key(std::string_view name) {
  std::string key(without_outer_spaces(name));
  for (std::size_t index = 0; index < key.size(); ++index) {
    const auto byte = static_cast<unsigned char>(key[index]);
    if (byte >= 'A' && byte <= 'Z') key[index] = static_cast<char>(byte + ('a' - 'A'));
    if ((byte & 0xE0U) != 0xC0U || index + 1 == key.size()) continue;
    const unsigned letter = lower_case((byte & 0x1FU) << 6U | (key[index + 1] & 0x3FU));
    key[index] = static_cast<char>(0xC0U | letter >> 6U);
    key[++index] = static_cast<char>(0x80U | (letter & 0x3FU));
  }
  return key;
}

void Names::Index::add(const std::string& name, int index) {
  for (auto* list : {&by_spelling[name], &by_key[name_key(name)]}) {
    if (list->empty() || list->back() != index) list->push_back(index);
  }
}

std::span<const int> Names::Index::find(const std::string& name) const {
  if (const auto exact = by_spelling.find(name); exact != by_spelling.end()) return exact->second;
  const auto alike = by_key.find(name_key(name));
  return alike == by_key.end() ? std::span<const int>() : alike->second;
}

Names::Names(const Problem& problem) : problem_(&problem) {
  int first = 0;
  for (int entry = 0; entry < std::ssize(problem.warehouses); ++entry) {
    const Warehouse& warehouse = problem.warehouses[entry];
    warehouses_.add(warehouse.name.empty() ? warehouse_name(problem, first) : warehouse.name,
                    entry);
    for (const std::string& condition : warehouse.conditions) conditions_.add(condition, entry);
    first += std::clamp(warehouse.count, 0, 1 << 16);
  }
}

std::span<const int> Names::units(const std::string& tag) {
  for (int unit = 0; matches_.empty() && unit < std::ssize(problem_->units); ++unit) {
    unit_names_.add(unit_name(*problem_, unit), unit);
    for (const std::string& own : problem_->units[unit].tags) tags_.add(name_key(own), unit);
  }
  const auto [entry, is_new] = matches_.try_emplace(tag);
  if (is_new) {
    const auto named = unit_names_.find(tag);
    const auto tagged = tags_.find(name_key(tag));
    std::set_union(named.begin(), named.end(), tagged.begin(), tagged.end(),
                   std::back_inserter(entry->second));
  }
  return entry->second;
}

int Names::dimension(const std::string& name) const {
  const auto& all = problem_->dimensions;
  auto found = std::find(all.begin(), all.end(), name);
  if (found == all.end()) {
    found = std::find_if(all.begin(), all.end(),
                         [&](const std::string& own) { return name_key(own) == name_key(name); });
  }
  return found == all.end() ? -1 : static_cast<int>(found - all.begin());
}

const Override* Names::override_of(const Unit& unit, int warehouse) const {
  for (const auto& [name, changes] : unit.at) {
    const auto entries = warehouses(name);
    if (std::binary_search(entries.begin(), entries.end(), warehouse)) return &changes;
  }
  return nullptr;
}

}  // namespace stowage
