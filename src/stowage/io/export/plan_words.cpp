#include "stowage/io/export/plan_words.hpp"

#include <algorithm>

#include "stowage/io/text/unicode.hpp"

namespace stowage::io {

std::string money_text(std::string_view currency, Decimal amount) {
  if (currency.empty()) return amount.grouped();
  constexpr Wide cent = Decimal::millionths_in_one / 100;
  const Decimal size = amount < Decimal() ? -amount : amount;
  const Wide cents = (size.millionths() + cent / 2) / cent;
  std::string digits = (cents == 0 ? size : Decimal::from_millionths(cents * cent)).grouped();
  if (digits.find('.') == std::string::npos) digits += '.';
  digits.resize(std::max(digits.size(), digits.find('.') + 3), '0');
  const bool is_word = std::any_of(currency.begin(), currency.end(), [](char letter) {
    return (letter >= 'A' && letter <= 'Z') || (letter >= 'a' && letter <= 'z');
  });
  const char* gap = is_word && !currency.ends_with('$') ? " " : "";
  return (amount < Decimal() ? "−" : "") + std::string(currency) + gap + digits;
}

std::string money_text(const Problem& problem, Decimal amount) {
  return money_text(problem.currency, amount);
}

int sku_column(const Problem& problem) {
  // The surest words first: "Code" may be a product's code, and "SKU" always is.
  for (const std::string_view words :
       {"sku|артикул|artikelnummer|artikelnr|artnr", "ean|gtin|upc|barcode|plu",
        "code|codigo|codice|kod|код|ref|reference|referencia|id"}) {
    for (int column = 0; column < std::ssize(problem.extra_columns); ++column) {
      const std::vector<std::string> heading = words_of(problem.extra_columns[column]);
      const auto is_wanted = [&](const std::string& word) { return is_listed(word, words); };
      if (std::any_of(heading.begin(), heading.end(), is_wanted)) return column;
    }
  }
  for (int column = 0; column < std::ssize(problem.extra_columns); ++column) {
    const std::vector<std::string> heading = words_of(problem.extra_columns[column]);
    if (heading.size() == 2 &&
        is_listed(heading[0], "item|part|article|art|artikel|product|stock") &&
        is_listed(heading[1], "no|nr|number")) {
      return column;
    }
  }
  return -1;
}

bool counts_warehouses(const Problem& problem) {
  const auto is_priceless = [](const Unit& unit) {
    return unit.value == Decimal() && unit.move_cost.value_or(Decimal()) == Decimal() &&
           std::none_of(unit.at.begin(), unit.at.end(),
                        [](const auto& there) { return there.second.value.has_value(); });
  };
  const auto costs_the_same = [&](const Warehouse& warehouse) {
    return warehouse.cost > Decimal() && warehouse.cost == problem.warehouses.front().cost;
  };
  return !problem.warehouses.empty() &&
         std::all_of(problem.warehouses.begin(), problem.warehouses.end(), costs_the_same) &&
         std::all_of(problem.units.begin(), problem.units.end(), is_priceless);
}

}  // namespace stowage::io
