#pragma once

#include <array>

#include "stowage/io/languages/language.hpp"

namespace stowage::io::french {

inline constexpr auto terms = std::to_array<TermSpellings>({
    {Term::weight, "poids|masse|pds"},
    {Term::value, "valeur"},
    {Term::cost, "coût"},
    {Term::price, "prix|p u|pu|tarif"},
    {Term::amount, "montant"},
    {Term::quantity, "quantité|qté|qtés"},
    {Term::count, "nb|nbre|pièces"},
    {Term::stock, "disponible|en stock"},
    {Term::name, "nom|désignation|libellé"},
    {Term::item, "produit|marchandise|articles"},
    {Term::code, "réf|référence"},
    {Term::number, "numéro|n°"},
    {Term::measure, "unité"},
    {Term::currency, "devise"},
    {Term::pack_size, "colisage|pcb"},
    {Term::category, "catégorie|famille|fournisseur|commande|marque"},
    {Term::group, "groupe"},
    {Term::conditions, "conditions de stockage"},
    {Term::rule, "règle"},
    {Term::turnover, "rotation"},
    {Term::shelf_life, "durée de conservation"},
    {Term::stored_in, "stocké dans|entrepôt actuel"},
    {Term::move_cost, "coût de déplacement|coût de transfert"},
    {Term::gross, "brut"},
    {Term::total, "totale|ligne"},
    {Term::piece, "unité|unitaire|pièce|p u|pu"},
    {Term::pack, "sac|sacs|colis|caisse|caisses|palettes"},
    {Term::per, "par|au|à la"},
    {Term::elsewhere, "vendue|réservée"},
    {Term::other, "mini|alerte|taux|pourcentage|seuil|longueur|largeur|hauteur"},
    {Term::limit, "maxi|capacité|charge utile"},
    {Term::charge, "tva|taxe|port|frais|remise|livraison|acompte|à payer"},
    {Term::including, "ht|ttc|hors|h t|t t c"},
    {Term::filler, "actuel|réel|physique|final|de|du|des|en|la|le|commandée|livrée"},
    {Term::totals, "totaux|somme"},
    {Term::statistic, "moyenne"},
    {Term::beside_totals, "sous"},
    {Term::warehouse, "entrepôt|entrepôts|dépôt|camion|conteneur|véhicule"},
});

inline constexpr auto measures = std::to_array<MeasureSpellings>({
    {"days", "jour|jours"},
    {"h", "heures"},
    {"weeks", "semaines"},
    {"months", "mois"},
    {"years", "ans"},
    {"pcs", "pce|pces"},
});

}  // namespace stowage::io::french
