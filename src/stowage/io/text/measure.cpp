#include "stowage/io/text/measure.hpp"

#include <array>
#include <map>
#include <numeric>

#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

using Kind = Measure::Kind;

/// The usual measure of each kind is first. Steps are nanograms, nanolitres, square and plain
/// micrometres, and seconds, in which the international pound and foot are whole. A "ton" is one of
/// three masses, so it converts to none.
constexpr auto measures = std::to_array<Measure>({
    {"kg", Kind::mass, 1'000'000'000'000,
     "kg|kgs|kilo|kilos|kilogram|kilograms|kilogramm|kilogramme|kilogrammes|kilogramos|кг|"
     "килограмм"},
    {"t", Kind::mass, 1'000'000'000'000'000,
     "t|mt|tonne|tonnes|tonnen|tonelada|toneladas|т|тн|тонн|тонна|тонны"},
    {"g", Kind::mass, 1'000'000'000, "g|gr|gram|grams|gramm|gramme|grammes|gramos|г|гр|грамм"},
    {"mg", Kind::mass, 1'000'000, "mg|мг"},
    {"lb", Kind::mass, 453'592'370'000, "lb|lbs|pound|pounds|libras"},
    {"oz", Kind::mass, 28'349'523'125, "oz|ounce|ounces"},
    {"ton", Kind::mass, 0, "ton|tons"},
    {"m³", Kind::volume, 1'000'000'000'000, "m3|m^3|cbm|м3|куб м|кубм"},
    {"l", Kind::volume, 1'000'000'000, "l|litre|litres|liter|liters|litros|dm3|л"},
    {"ml", Kind::volume, 1'000'000, "ml|cm3|мл|см3"},
    {"ft³", Kind::volume, 28'316'846'592, "ft3|cu ft|cuft|cbf"},
    {"m²", Kind::area, 1'000'000'000'000, "m2|m^2|sqm|qm|м2|кв м"},
    {"ft²", Kind::area, 92'903'040'000, "ft2|sq ft|sqft"},
    {"m", Kind::length, 1'000'000, "m|metres|meters|м"},
    {"cm", Kind::length, 10'000, "cm|см"},
    {"mm", Kind::length, 1'000, "mm|мм"},
    {"ft", Kind::length, 304'800, "ft|feet"},
    {"min", Kind::time, 60, "min|mins|minute|minutes|minuten|minutos|мин"},
    {"s", Kind::time, 1, "s|sec|seconds|сек"},
    {"h", Kind::time, 3'600, "h|hr|hrs|hour|hours|std|stunden|heures|horas|ч|час"},
    {"days", Kind::time, 86'400,
     "d|day|days|tag|tage|jour|jours|dia|dias|дн|день|дня|дней|дни|сут"},
    {"weeks", Kind::time, 604'800, "week|weeks|wochen|semaines|semanas|нед"},
    {"months", Kind::time, 0, "month|months|monate|mois|meses|мес"},
    {"years", Kind::time, 0, "year|years|jahre|ans|anos|лет"},
    {"$", Kind::money, 0, "$|usd|us$|$us|dollar|dollars|cad|ca$|c$|aud|a$|mxn|mx$|долл"},
    {"€", Kind::money, 0, "€|eur|euro|euros|евро"},
    {"£", Kind::money, 0, "£|gbp"},
    {"₽", Kind::money, 0, "₽|rub|rur|руб|р|рублеи|рублей"},
    {"¥", Kind::money, 0, "¥|￥|jpy|cny|rmb"},
    {"CHF", Kind::money, 0, "chf|fr|sfr"},
    {"₹", Kind::money, 0, "₹|inr|rs"},
    {"₴", Kind::money, 0, "₴|uah|грн"},
    {"₸", Kind::money, 0, "₸|kzt|тг"},
    {"₩", Kind::money, 0, "₩|krw"},
    {"₺", Kind::money, 0, "₺|try"},
    {"₪", Kind::money, 0, "₪|ils"},
    {"R$", Kind::money, 0, "r$|brl"},
    {"zł", Kind::money, 0, "zł|pln"},
    {"Kč", Kind::money, 0, "kč|czk"},
    {"kr", Kind::money, 0, "kr|sek|nok|dkk"},
    {"pcs", Kind::pieces, 0,
     "pcs|pc|piece|pieces|ea|x|units|stk|st|stuck|pce|uds|ud|piezas|шт|штук"},
});

std::map<std::string_view, const Measure*> index_spellings() {
  std::map<std::string_view, const Measure*> index;
  for (const Measure& measure : measures) {
    for (std::string_view rest = measure.spellings; !rest.empty();) {
      const std::string_view spelling = rest.substr(0, rest.find('|'));
      index.emplace(spelling, &measure);
      rest.remove_prefix(std::min(rest.size(), spelling.size() + 1));
    }
  }
  return index;
}

}  // namespace

bool Measure::is_usual() const { return usual_measure(kind) == this; }

const Measure* find_measure(std::string_view spelling) {
  constexpr std::size_t longest_spelling = 24;
  if (spelling.empty() || spelling.size() > longest_spelling) return nullptr;
  static const auto index = index_spellings();
  std::string folded = fold(trim(spelling));
  std::erase(folded, '.');
  const auto found = index.find(folded);
  return found == index.end() ? nullptr : found->second;
}

std::string symbol_of(std::string_view spelling) {
  const Measure* measure = find_measure(spelling);
  return std::string(measure != nullptr ? measure->symbol : spelling);
}

const Measure* usual_measure(Kind kind) {
  for (const Measure& measure : measures) {
    if (measure.kind == kind && measure.steps > 0) return &measure;
  }
  return nullptr;
}

bool converts(std::string_view from, std::string_view to) {
  const Measure* source = find_measure(from);
  const Measure* target = find_measure(to);
  if (source == nullptr || target == nullptr) return fold(from) == fold(to);
  return source == target ||
         (source->kind == target->kind && source->steps > 0 && target->steps > 0);
}

DecimalReading convert(Decimal amount, std::string_view from, std::string_view to) {
  using Outcome = DecimalReading::Outcome;
  const Measure* source = find_measure(from);
  const Measure* target = find_measure(to);
  if (source == target) return {Outcome::exact, amount};
  // Reduced, no factor passes 10^12, so the product stays within 128 bits.
  const std::int64_t shared = std::gcd(source->steps, target->steps);
  const Wide product = amount.millionths() * (source->steps / shared);
  const std::int64_t divisor = target->steps / shared;
  const auto restated =
      Decimal::from_millionths((product + (product < 0 ? -divisor : divisor) / 2) / divisor);
  if (restated >= decimal_limit || restated <= -decimal_limit) return {Outcome::too_large, {}};
  return {product % divisor == 0 ? Outcome::exact : Outcome::rounded, restated};
}

}  // namespace stowage::io
