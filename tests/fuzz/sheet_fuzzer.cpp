// The XML inside a workbook, which a fuzzer cannot reach through the archive's checksums. One
// text serves as the sheet, the shared strings and the styles.

#include "fuzz/promises.hpp"
#include "stowage/io/workbook/zip.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace stowage;
  const std::string_view text = testing::text_of(bytes, size);
  testing::check_reading(io::write_zip(
      {{"xl/workbook.xml", R"(<w><sheets><sheet name="A" id="a"/></sheets></w>)"},
       {"xl/_rels/workbook.xml.rels",
        R"(<r><r Id="a" Target="a"/><r Type="sharedStrings" Target="a"/><r Type="styles" Target="a"/></r>)"},
       {"xl/a", std::string(text)}}));
  return 0;
}
