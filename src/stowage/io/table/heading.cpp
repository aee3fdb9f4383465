#include "stowage/io/table/heading.hpp"

#include <algorithm>
#include <array>

#include "stowage/io/text/measure.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::io {
namespace {

using Fit = Heading::Fit;
using Words = std::vector<std::string>;

struct Vocabulary {
  Role role;
  Fit fit;
  std::string_view phrases;
};

/// Words that give a heading its role wherever they stand in it.
constexpr auto keywords = std::to_array<Vocabulary>({
    {Role::weight, Fit::named,
     "weight|weights|wt|wgt|mass|вес|масса|gewicht|masse|poids|peso|masa"},
    {Role::value, Fit::named,
     "value|values|val|price|prices|worth|cost|costs|profit|profits|benefit|revenue|стоимость|цена|"
     "ценность|прибыль|wert|preis|kosten|gewinn|valeur|prix|cout|valor|precio|coste|costo|"
     "beneficio"},
    {Role::quantity, Fit::named,
     "quantity|qty|quantities|количество|колво|menge|anzahl|stuckzahl|quantite|qte|cantidad|cant"},
    {Role::dimension, Fit::named, "volume|vol|объем|обьем|volumen"},
});

/// Whole headings.
constexpr auto phrases = std::to_array<Vocabulary>({
    {Role::name, Fit::named,
     "name|names|item name|product name|unit name|cargo name|наименование|название|имя|"
     "наименование товара|название товара|наименование груза|bezeichnung|artikelname|"
     "artikelbezeichnung|nom|designation|libelle|nombre"},
    {Role::name, Fit::second,
     "item|items|product|cargo|goods|article|title|label|description|item description|товар|груз|"
     "предмет|номенклатура|описание|artikel|produkt|ware|beschreibung|produit|marchandise|articulo|"
     "producto|mercancia|descripcion"},
    {Role::name, Fit::hinted,
     "sku|id|code|item id|item code|item no|item number|product id|product code|part|part "
     "number|ref|"
     "reference|unit|артикул|код|artikelnummer|artikelnr|art nr|referencia|codigo"},
    {Role::weight, Fit::hinted, "w|brutto|брутто"},
    {Role::value, Fit::hinted, "v|p"},
    {Role::value, Fit::total, "total|sum|сумма|betrag|summe|montant|importe"},
    {Role::weight_measure, Fit::named,
     "weight unit|weight units|weight uom|weight measure|unit of weight|gewichtseinheit|"
     "unite de poids|unidad de peso|единица веса"},
    {Role::quantity, Fit::named, "count|pieces|copies|кол во|кол|штук|stuck|stk|unidades|piezas"},
    {Role::quantity, Fit::hinted, "units|stock|in stock|available|on hand|bestand|остаток"},
    {Role::group, Fit::named, "group|группа|gruppe|groupe|grupo"},
    {Role::group_rule, Fit::named, "group rule"},
    {Role::conditions, Fit::named,
     "conditions|condition|needs|requires|storage conditions|условия|условия хранения|bedingungen|"
     "lagerbedingungen|conditions de stockage|condiciones|condiciones de almacenamiento"},
    {Role::rule, Fit::named, "rule|правило|regel|regle|regla"},
    {Role::turnover, Fit::named,
     "turnover|turns|оборачиваемость|umschlag|umschlagshaufigkeit|rotation|rotacion"},
    {Role::shelf_life, Fit::named,
     "shelf life|shelflife|срок годности|срок хранения|haltbarkeit|duree de conservation|vida "
     "util"},
});

/// German, and programmers, join a keyword to the word before it.
constexpr auto keyword_endings = std::to_array<std::string_view>(
    {"gewicht", "preis", "wert", "menge", "volumen", "weight", "price", "value"});

constexpr std::string_view words_for_per = "per|/|pro|je|par|por|за|на";
constexpr std::string_view words_for_piece =
    "unit|item|piece|pc|pcs|each|ea|stuck|stk|einheit|unite|unidad|pieza|ud|шт|штуку|ед|единицу";
constexpr std::string_view words_for_total =
    "total|totale|extended|line|sum|общий|общая|общее|итого|всего";
/// With one of these a heading is about something else: "Weight limit", "Price date".
constexpr std::string_view words_for_other_things =
    "max|maximum|min|minimum|limit|capacity|ratio|rate|density|date|class|code|id|rank|share|"
    "percent|"
    "currency|reorder|макс|лимит|дата";

bool has_any(const Words& words, std::string_view list) {
  return std::any_of(words.begin(), words.end(),
                     [&](const auto& word) { return is_listed(word, list); });
}

/// "Price per kg" and "Qty/pallet" are rates; "Price per piece" is a price.
bool is_rate(const Words& words) {
  for (std::size_t at = 0; at + 1 < words.size(); ++at) {
    if (is_listed(words[at], words_for_per) && !is_listed(words[at + 1], words_for_piece) &&
        words[at + 1] != "1" && words[at + 1] != "складе") {
      return true;
    }
  }
  return false;
}

std::string_view keyword_in(std::string_view word) {
  for (const std::string_view ending : keyword_endings) {
    if (word.ends_with(ending)) return ending;
  }
  return word;
}

/// The one role whose keywords are among `words`; `extra` for none or several.
Role role_by_keyword(const Words& words) {
  Role role = Role::extra;
  for (const Vocabulary& entry : keywords) {
    const auto is_keyword = [&](const auto& word) {
      return is_listed(keyword_in(word), entry.phrases);
    };
    if (std::none_of(words.begin(), words.end(), is_keyword)) continue;
    if (role != Role::extra) return Role::extra;
    role = entry.role;
  }
  return role;
}

/// The measure among the words in a heading's brackets. "1000 kg" is a measure of its own.
std::string measure_in(std::string_view note) {
  if (find_measure(note) != nullptr || (!note.empty() && is_digit(note.front())))
    return symbol_of(note);
  const Words words = words_of(note);
  for (const std::string& word : words) {
    if (is_listed(word, words_for_per)) return "";
    if (find_measure(word) != nullptr) return symbol_of(word);
  }
  const bool is_remark =
      has_any(words, "net|gross|netto|brutto|нетто|брутто|each|total|approx|optional");
  return words.size() == 1 && !is_remark ? std::string(note) : "";
}

/// Parts "Weight (kg)", "Вес, кг", "weight_kg" or "Gewicht in kg" into a name and a measure.
Heading split_heading(std::string_view text) {
  if (const std::size_t opening = text.find_first_of("([,", 1); opening != std::string_view::npos) {
    const std::string_view note = text.substr(opening + 1);
    return {.name = std::string(trim(text.substr(0, opening))),
            .measure = measure_in(trim(note.substr(0, note.find_first_of(")]"))))};
  }
  const Words words = words_of(text);
  const std::size_t gap = text.find_last_of(" _\n/");
  const bool ends_in_measure = !words.empty() && find_measure(words.back()) != nullptr &&
                               !is_listed(words.back(), "units|pieces|piece|x|d|s|st");
  if (!ends_in_measure) return {.name = std::string(text)};
  std::string_view name = trim(text.substr(0, gap));
  for (const std::string_view word : {" in", " en", " в", "_in"}) {
    if (name.ends_with(word)) name.remove_suffix(word.size());
  }
  return {.name = std::string(name), .measure = symbol_of(words.back())};
}

}  // namespace

Heading read_heading(std::string_view text) {
  constexpr std::size_t longest = 200;
  if (text.size() > longest) return {.name = std::string(text)};
  Heading heading = split_heading(text);
  const auto with = [&](Role role, Fit fit) {
    heading.role = role;
    heading.fit = role == Role::extra ? Fit::none : fit;
    return heading;
  };
  const Words name = words_of(heading.name);
  const std::string phrase = join(name, " ");
  for (const Vocabulary& entry : phrases) {
    const bool other_measure =
        entry.fit == Fit::total && role_of_measure(heading.measure) == Role::weight;
    if (is_listed(phrase, entry.phrases))
      return with(other_measure ? Role::weight : entry.role, entry.fit);
  }
  const Words words = words_of(text);
  const Role named = role_by_keyword(name);
  // "Weight/kg" is a weight in kilograms, where "Price/kg" is a rate.
  const bool in_own_measure =
      name.size() == 1 && named == role_of_measure(heading.measure) && words.size() == 3;
  if ((is_rate(words) && !in_own_measure) || has_any(name, words_for_other_things)) return heading;
  const bool total = has_any(words, words_for_total) || phrase.starts_with("gesamt");
  if (named != Role::extra) return with(named, total ? Fit::total : Fit::named);
  return with(role_of_measure(heading.measure), total ? Fit::total : Fit::hinted);
}

Role role_of_measure(std::string_view measure) {
  const Measure* known = find_measure(measure);
  if (known == nullptr) return Role::extra;
  switch (known->kind) {
    case Measure::Kind::mass: return Role::weight;
    case Measure::Kind::money: return Role::value;
    case Measure::Kind::volume: return Role::dimension;
    case Measure::Kind::pieces: return Role::quantity;
    default: return Role::extra;
  }
}

std::string dimension_name(std::string_view name) {
  for (const Vocabulary& entry : keywords) {
    if (!is_listed(phrase_of(name), entry.phrases)) continue;
    if (entry.role == Role::weight) return "weight";
    if (entry.role == Role::dimension) return "volume";
  }
  std::string text(name);
  const bool capitalised = text.size() > 1 && text[0] >= 'A' && text[0] <= 'Z' && text[1] >= 'a';
  if (capitalised) text[0] += 'a' - 'A';
  return text;
}

bool same_dimension(std::string_view left, std::string_view right) {
  const std::string phrase = phrase_of(dimension_name(left));
  return left == right || (!phrase.empty() && phrase == phrase_of(dimension_name(right)));
}

}  // namespace stowage::io
