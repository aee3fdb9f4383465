#include "stowage/io/languages/chinese.hpp"
#include "stowage/io/languages/czech.hpp"
#include "stowage/io/languages/dutch.hpp"
#include "stowage/io/languages/english.hpp"
#include "stowage/io/languages/french.hpp"
#include "stowage/io/languages/german.hpp"
#include "stowage/io/languages/italian.hpp"
#include "stowage/io/languages/japanese.hpp"
#include "stowage/io/languages/korean.hpp"
#include "stowage/io/languages/polish.hpp"
#include "stowage/io/languages/portuguese.hpp"
#include "stowage/io/languages/russian.hpp"
#include "stowage/io/languages/spanish.hpp"
#include "stowage/io/languages/turkish.hpp"

namespace stowage::io {

std::span<const Language> languages() {
  static constexpr auto all = std::to_array<Language>({
      {english::terms, english::measures},
      {german::terms, german::measures},
      {french::terms, french::measures},
      {spanish::terms, spanish::measures},
      {russian::terms, russian::measures},
      {italian::terms, italian::measures},
      {portuguese::terms, portuguese::measures},
      {dutch::terms, dutch::measures},
      {polish::terms, polish::measures},
      {czech::terms, czech::measures},
      {turkish::terms, turkish::measures},
      {chinese::terms, chinese::measures},
      {japanese::terms, japanese::measures},
      {korean::terms, korean::measures},
  });
  return all;
}

}  // namespace stowage::io
