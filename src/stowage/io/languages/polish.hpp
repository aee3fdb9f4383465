#pragma once

#include <array>

#include "stowage/io/languages/language.hpp"

namespace stowage::io::polish {

inline constexpr auto terms = std::to_array<TermSpellings>({
    {Term::weight, "waga|masa|ciężar"},
    {Term::volume, "objętość"},
    {Term::value, "wartość"},
    {Term::cost, "koszt|zysk"},
    {Term::price, "cena"},
    {Term::amount, "kwota"},
    {Term::quantity, "ilość|liczba"},
    {Term::count, "sztuk|sztuki"},
    {Term::stock, "stan|zapas"},
    {Term::name, "nazwa"},
    {Term::item, "towar|towaru|produktu|artykuł|opis|asortyment"},
    {Term::code, "kod|indeks|symbol towaru"},
    {Term::measure, "jednostka|j m|jm|miary"},
    {Term::currency, "waluta"},
    {Term::category, "kategoria|grupa|dostawca|zamówienie|klient"},
    {Term::total, "razem|łączna|łącznie|całkowita|ogółem"},
    {Term::piece, "jedn|jednostkowa|jednostkowy|szt|sztukę|sztuki"},
    {Term::pack, "kartonu|kartonie|kartony|kartonów|opakowanie|opakowania|opakowań|opak|paleta"},
    {Term::per, "za"},
    {Term::other, "procent|stawka|długość|szerokość|wysokość"},
    {Term::limit, "pojemność|ładowność|maks"},
    {Term::charge, "podatek|rabat|dostawa|wysyłka|do zapłaty"},
    {Term::including, "bez|w tym"},
    {Term::filler, "zamówiona"},
    {Term::totals, "razem|suma|ogółem|łącznie"},
    {Term::statistic, "średnia"},
    {Term::beside_totals, "końcowa|częściowa"},
    {Term::warehouse, "magazyn|magazynu|kontener|pojazd"},
});

inline constexpr auto measures = std::to_array<MeasureSpellings>({
    {"t", "tona|tony|tonę"},
    {"days", "dni"},
    {"pcs", "szt|sztuk"},
});

}  // namespace stowage::io::polish
