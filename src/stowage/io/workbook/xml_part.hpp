#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "stowage/io/workbook/zip.hpp"

namespace stowage::io {

/// One XML part of a workbook, parsed. Entities are not expanded.
class XmlPart {
 public:
  /// Throws InputError if the part is damaged or too large. A missing one has a null root.
  XmlPart(ZipReader& zip, const std::string& path);

  pugi::xml_node root() const { return document_.document_element(); }

 private:
  std::string text_;
  pugi::xml_document document_;
};

/// Whether `name` is `wanted`, with or without a namespace prefix, which writers choose freely.
bool is_called(std::string_view name, std::string_view wanted);

/// The first child of that name; null if there is none.
pugi::xml_node child_of(pugi::xml_node parent, std::string_view name);

/// `text` as valid UTF-8, with its `_x000D_` escapes undone.
std::string unescaped(std::string_view text);

/// The text of a shared or inline string: its runs joined, and unescaped.
std::string string_in(pugi::xml_node item);

}  // namespace stowage::io
