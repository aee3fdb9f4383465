#pragma once

#include <array>

#include "stowage/io/languages/language.hpp"

namespace stowage::io::italian {

inline constexpr auto terms = std::to_array<TermSpellings>({
    {Term::weight, "peso|massa"},
    {Term::value, "valore"},
    {Term::cost, "costo|profitto"},
    {Term::price, "prezzo"},
    {Term::amount, "importo"},
    {Term::quantity, "quantità|qtà|q tà"},
    {Term::count, "pezzi"},
    {Term::stock, "giacenza|disponibilità|scorta"},
    {Term::name, "nome|denominazione"},
    {Term::item, "articolo|prodotto|merce|descrizione"},
    {Term::code, "codice"},
    {Term::measure, "unità|misura"},
    {Term::currency, "valuta"},
    {Term::category, "categoria|gruppo|fornitore|ordine"},
    {Term::gross, "lordo"},
    {Term::total, "totale|complessivo|riga"},
    {Term::piece, "unitario|pezzo|pz|cad|cadauno"},
    {Term::pack, "collo|colli|cartone|cartoni|scatola|scatole|confezione|bancale|bancali"},
    {Term::per, "al|a"},
    {Term::other, "data|percentuale|lunghezza|larghezza|altezza"},
    {Term::limit, "capacità|portata|massimo"},
    {Term::charge, "imposta|sconto|spedizione|trasporto|spese|imponibile"},
    {Term::including, "inclusa|esclusa"},
    {Term::filler, "attuale|di|ordinata|consegnata"},
    {Term::totals, "totale|totali|subtotale|somma"},

    {Term::beside_totals, "generale|parziale|documento"},
    {Term::warehouse, "magazzino|magazzini|deposito"},
});

inline constexpr auto measures = std::to_array<MeasureSpellings>({
    {"kg", "chilogrammi|chili"},
    {"t", "tonnellate|tonnellata"},
    {"g", "grammi"},
    {"m³", "mc"},
    {"l", "lt|litri"},
    {"days", "giorni"},
    {"pcs", "pz|pezzi"},
});

}  // namespace stowage::io::italian
