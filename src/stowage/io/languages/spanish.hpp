#pragma once

#include <array>

#include "stowage/io/languages/language.hpp"

namespace stowage::io::spanish {

inline constexpr auto terms = std::to_array<TermSpellings>({
    {Term::weight, "peso|masa"},
    {Term::volume, "volumen"},
    {Term::value, "valor"},
    {Term::cost, "coste|costo|beneficio"},
    {Term::price, "precio|pvp"},
    {Term::amount, "importe|monto"},
    {Term::quantity, "cantidad|cant"},
    {Term::count, "unidades|piezas"},
    {Term::stock, "existencias"},
    {Term::name, "nombre"},
    {Term::item, "artículo|producto|mercancía|descripción|concepto"},
    {Term::code, "referencia|código|cód"},
    {Term::number, "nº|núm"},
    {Term::measure, "unidad|medida"},
    {Term::currency, "moneda|divisa"},
    {Term::category, "categoría|familia|proveedor|pedido|cliente|marca"},
    {Term::group, "grupo"},
    {Term::conditions, "condiciones|condiciones de almacenamiento"},
    {Term::rule, "regla"},
    {Term::turnover, "rotación"},
    {Term::shelf_life, "vida útil"},
    {Term::stored_in, "almacenado en|almacén actual"},
    {Term::move_cost, "coste de traslado"},
    {Term::gross, "bruto"},
    {Term::net, "neto"},
    {Term::piece, "unidad|unitario|pieza|ud"},
    {Term::pack, "saco|sacos|caja|cajas|bulto|bultos|palé|palés|palet|palets|paquete|paquetes"},
    {Term::per, "por"},
    {Term::elsewhere, "vendida|reservada"},
    {Term::other, "fecha|porcentaje|mínimo|mínima|largo|ancho|alto"},
    {Term::limit, "capacidad|máximo|máxima"},
    {Term::charge, "iva|impuesto|impuestos|envío|portes|flete|descuento|dto|base imponible"},
    {Term::including, "con|sin"},
    {Term::filler, "del|pedida|entregada|solicitada"},
    {Term::totals, "suma|totales"},
    {Term::statistic, "promedio"},
    {Term::warehouse, "almacén|almacenes|bodega|camión|contenedor|vehículo"},
});

inline constexpr auto measures = std::to_array<MeasureSpellings>({
    {"kg", "kilogramos"},
    {"t", "tonelada|toneladas"},
    {"g", "gramos"},
    {"lb", "libras"},
    {"l", "litro|litros"},
    {"min", "minutos"},
    {"h", "horas"},
    {"days", "día|días"},
    {"weeks", "semanas"},
    {"months", "meses"},
    {"years", "años"},
    {"pcs", "uds|ud|piezas|pza|pzas|unidades"},
});

}  // namespace stowage::io::spanish
