#pragma once

#include "stowage/io/json/json.hpp"
#include "stowage/model/validation.hpp"

namespace stowage::io {

/// The value in a problem file on whose line `fault` is mended.
Json place_of(Json file, const Fault& fault);

}  // namespace stowage::io
