#include "stowage/io/problem/fault_place.hpp"

namespace stowage::io {

Json place_of(Json file, const Fault& fault) {
  const auto inside = [](Json object, std::string_view key) {
    return object.find(key).value_or(object);
  };
  const auto in_entry = [&](std::string_view list, std::string_view key) {
    if (fault.index < 0) return inside(file, list);
    return inside(file.at(list).list()[fault.index], key);
  };
  switch (fault.field) {
    case Fault::Field::warehouses: return inside(file, "warehouses");
    case Fault::Field::dimensions: return inside(file, "dimensions");
    case Fault::Field::horizon: return inside(file, "horizon");
    case Fault::Field::balance: return inside(file, "balance");
    case Fault::Field::constraint: return in_entry("rules", "");
    case Fault::Field::capacity: return in_entry("warehouses", "capacity");
    case Fault::Field::count: return in_entry("warehouses", "count");
    case Fault::Field::cost: return in_entry("warehouses", "cost");
    case Fault::Field::value: return in_entry("units", "value");
    case Fault::Field::size: return in_entry("units", "size");
    case Fault::Field::only: return in_entry("units", "only");
    case Fault::Field::at: return in_entry("units", "at");
    case Fault::Field::stored_in: return in_entry("units", "stored_in");
    default: return in_entry("units", "");
  }
}

}  // namespace stowage::io
