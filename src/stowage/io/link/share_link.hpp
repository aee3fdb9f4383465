#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "stowage/io/problem/reading.hpp"

namespace stowage::io {

/// The longest fragment that is written. Browsers take more, but mail and chat programs cut it.
inline constexpr std::size_t longest_share_fragment = 32'000;

/// The fragment, without `#`, of a link that holds `problem` and `choices`. The choices should
/// name the method and the seed. Throws InputError, pointing to the file, if it would be too long.
std::string write_share_fragment(const Problem& problem, const Choices& choices);

/// The same with the plan and the attachments of `shared`.
std::string write_shared(const Reading& shared);

/// Whether a URL's fragment is a share link's ("p2=…"), whole or not, of any version.
bool is_share_fragment(std::string_view fragment);

/// A link of version 1 gets the choices that replay the run which it replayed then.
/// Throws InputError, with a whole sentence, for a link that is cut short, damaged or newer.
Reading read_share_fragment(std::string_view fragment);

}  // namespace stowage::io
