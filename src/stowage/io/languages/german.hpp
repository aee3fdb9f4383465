#pragma once

#include <array>

#include "stowage/io/languages/language.hpp"

namespace stowage::io::german {

inline constexpr auto terms = std::to_array<TermSpellings>({
    {Term::weight, "gewicht|masse|gew"},
    {Term::volume, "volumen|rauminhalt"},
    {Term::value, "wert"},
    {Term::cost, "kosten|gewinn"},
    {Term::price, "preis|ep|vk|ek|e preis"},
    {Term::amount, "betrag|summe|gp|g preis"},
    {Term::quantity, "menge|anzahl|stückzahl|anz"},
    {Term::count, "stück|stk"},
    {Term::stock, "bestand|lagerbestand|verfügbar"},
    {Term::name, "bezeichnung|benennung"},
    {Term::item, "artikel|produkt|ware|waren|beschreibung|gegenstand"},
    {Term::code, "art nr"},
    {Term::number, "nummer"},
    {Term::measure, "einheit|me|mengeneinheit"},
    {Term::currency, "währung"},
    {Term::pack_size, "vpe|verpackungseinheit|packungsgröße"},
    {Term::category, "kategorie|warengruppe|lieferant|auftrag|kunde|marke|hersteller|bestellung"},
    {Term::group, "gruppe"},
    {Term::conditions, "bedingungen|lagerbedingungen"},
    {Term::rule, "regel"},
    {Term::turnover, "umschlag|umschlagshäufigkeit"},
    {Term::shelf_life, "haltbarkeit"},
    {Term::stored_in, "lagert in|aktuelles lager"},
    {Term::move_cost, "umlagerungskosten"},
    {Term::gross, "brutto"},
    {Term::net, "netto"},
    {Term::total, "gesamt|ges|zeilen|positions|g preis"},
    {Term::piece, "stück|stk|einheit|einzel|ep|e preis"},
    {Term::pack,
     "sack|säcke|fass|fässer|karton|kartons|kiste|kisten|palette|paletten|packung|gebinde|kolli|"
     "packstücke|ve"},
    {Term::per, "pro|je"},
    {Term::elsewhere, "verkauft|reserviert"},
    {Term::other, "datum|prozent|anteil|mindest|melde|tara|länge|breite|höhe|tiefe|plz"},
    {Term::limit, "kapazität|nutzlast|traglast|zuladung|höchst|maximal"},
    {Term::charge,
     "mwst|mw st|ust|steuer|mehrwertsteuer|umsatzsteuer|versand|versandkosten|fracht|porto|rabatt|"
     "skonto|pfand"},
    {Term::including, "inkl|zzgl|exkl|ohne|mit"},
    {Term::filler,
     "aktuell|aktueller|verfügbare|gelieferte|bestellte|der|im|bestell|liefer|bestellt|geliefert|"
     "ist|soll|rechnungs|"
     "end"},
    {Term::totals,
     "summe|gesamt|gesamtsumme|zwischensumme|insgesamt|ergebnis|gesamtergebnis|endsumme|"
     "nettobetrag|bruttobetrag|gesamtbetrag|rechnungsbetrag|endbetrag|übertrag|gesamtgewicht|"
     "gesamtwert"},
    {Term::statistic, "mittelwert|durchschnitt"},
    {Term::warehouse, "lager|lagerhalle|halle|lkw|fahrzeug|standort"},
});

inline constexpr auto measures = std::to_array<MeasureSpellings>({
    {"kg", "kilogramm"},
    {"t", "tonnen"},
    {"g", "gramm"},
    {"m²", "qm"},
    {"min", "minuten"},
    {"h", "std|stunden"},
    {"days", "tag|tage"},
    {"weeks", "wochen"},
    {"months", "monate"},
    {"years", "jahre"},
    {"pcs", "stk|st|stück|stck"},
});

}  // namespace stowage::io::german
