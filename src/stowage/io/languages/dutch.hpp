#pragma once

#include <array>

#include "stowage/io/languages/language.hpp"

namespace stowage::io::dutch {

inline constexpr auto terms = std::to_array<TermSpellings>({
    {Term::weight, "gewicht|massa"},
    {Term::volume, "inhoud"},
    {Term::value, "waarde"},
    {Term::cost, "kostprijs|winst"},
    {Term::price, "prijs"},
    {Term::amount, "bedrag|totaal"},
    {Term::quantity, "aantal|hoeveelheid"},
    {Term::count, "stuks"},
    {Term::stock, "voorraad"},
    {Term::name, "naam|benaming"},
    {Term::item, "omschrijving|beschrijving|goederen"},
    {Term::measure, "eenheid"},
    {Term::category, "categorie|groep|leverancier|klant|merk"},
    {Term::total, "totaal|totale|regel totaal"},
    {Term::piece, "stuk|eenheid|eenheids"},
    {Term::pack, "doos|dozen|verpakking"},
    {Term::other, "lengte|breedte|hoogte"},
    {Term::limit, "capaciteit|laadvermogen"},
    {Term::charge, "btw|korting|verzendkosten|vracht|te betalen"},
    {Term::filler, "van|besteld|geleverd"},
    {Term::totals, "totaal|subtotaal|eindtotaal|totalen"},
    {Term::statistic, "gemiddelde"},
    {Term::warehouse, "magazijn|loods|vrachtwagen"},
});

inline constexpr auto measures = std::to_array<MeasureSpellings>({
    {"days", "dagen"},
    {"pcs", "stuk|stuks"},
});

}  // namespace stowage::io::dutch
