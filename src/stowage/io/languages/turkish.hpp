#pragma once

#include <array>

#include "stowage/io/languages/language.hpp"

namespace stowage::io::turkish {

inline constexpr auto terms = std::to_array<TermSpellings>({
    {Term::weight, "ağırlık|ağırlığı|kütle"},
    {Term::volume, "hacim|hacmi"},
    {Term::value, "değer|değeri"},
    {Term::cost, "maliyet|maliyeti|kâr"},
    {Term::price, "fiyat|fiyatı"},
    {Term::amount, "tutar|tutarı"},
    {Term::quantity, "miktar|miktarı"},
    {Term::count, "adet|adedi|sayısı"},
    {Term::stock, "stok"},
    {Term::name, "adı|isim|ismi|cinsi"},
    {Term::item, "ürün|malzeme|mal|malın|açıklama"},
    {Term::code, "kodu"},
    {Term::measure, "birim|birimi"},
    {Term::currency, "para birimi|döviz"},
    {Term::pack_size, "koli içi"},
    {Term::category, "kategori|grup|tedarikçi|sipariş|müşteri|marka"},
    {Term::gross, "brüt"},
    {Term::total, "toplam"},
    {Term::piece, "birim|adet"},
    {Term::pack, "koli|kutu|paket"},
    {Term::per_after, "başına|başı"},
    {Term::other, "tarih|tarihi|oran|oranı|yüzde|uzunluk|genişlik|yükseklik|dara"},
    {Term::limit, "kapasite|kapasitesi|azami"},
    {Term::charge, "kdv|vergi|iskonto|indirim|nakliye|kargo"},
    {Term::including, "dahil|hariç"},
    {Term::totals, "toplam|toplamı|yekün"},
    {Term::statistic, "ortalama"},
    {Term::beside_totals, "genel|ara"},
    {Term::warehouse, "depo|ambar|konteyner|kamyon|araç"},
});

inline constexpr auto measures = std::to_array<MeasureSpellings>({
    {"days", "gün"},
    {"₺", "tl"},
    {"pcs", "adet"},
});

}  // namespace stowage::io::turkish
