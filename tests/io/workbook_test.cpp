#include "io/lists.hpp"
#include "stowage/io/workbook/zip.hpp"
#include "support/files.hpp"

namespace stowage::testing {
namespace {

std::string workbook(const std::string& name) {
  return project_file("tests/io/workbooks/" + name + ".xlsx");
}

/// The least that makes a workbook, with the namespace prefixes that some writers use.
std::string workbook_with(const std::string& rows, const std::string& strings = "") {
  return io::write_zip(
      {{"xl/workbook.xml",
        R"(<x:workbook><x:sheets><x:sheet name="One" r:id="a"/></x:sheets></x:workbook>)"},
       {"xl/_rels/workbook.xml.rels",
        R"(<R><R Id="a" Target="/xl/one.xml"/><R Type="t/sharedStrings" Target="s.xml"/></R>)"},
       {"xl/s.xml", "<sst>" + strings + "</sst>"},
       {"xl/one.xml", "<x:worksheet><x:sheetData>" + rows + "</x:sheetData></x:worksheet>"}});
}

const std::string headings =
    R"(<row><c t="str"><v>name</v></c><c t="str"><v>weight</v></c><c t="str"><v>value</v></c></row>)";

}  // namespace

TEST_CASE("workbooks written by openpyxl and LibreOffice give the clean list") {
  for (const std::string name : {"openpyxl-plain", "libreoffice-plain", "libreoffice-planner"}) {
    CAPTURE(name);
    CHECK(cargo_of(read_table(workbook(name))) == clean_cargo);
  }
}

TEST_CASE("a planner's workbook keeps its codes, dates and measures as they are shown") {
  const io::Reading reading = read_table(workbook("libreoffice-planner"));
  CHECK(reading.problem.units[1].extras == std::vector<std::string>{"0002", "2024-03-02"});
  CHECK(reading.problem.measures.at("weight") == "kg");
  CHECK(notices_of(reading) == Mentions{"Read the sheet \"Cargo\""});
  CHECK(notices_of(reading) == Mentions{"Totals, not cargo: line 8"});
}

TEST_CASE("two sheets of cargo are asked about") {
  const std::string bytes = workbook("openpyxl-two-lists");
  CHECK(table_refusal(bytes) == Mentions{"--sheet North or --sheet South"});
  CHECK(cargo_of(read_table(bytes, {{"sheet", "south"}})) == "Sand 25 4");
  CHECK(cargo_of(read_table(bytes, {{"sheet", "1"}})) == clean_cargo);
  CHECK(table_refusal(bytes, {{"sheet", "West"}}) == Mentions{"no sheet \"West\""});
}

TEST_CASE("a date, an error or a formula without a result makes a bad row") {
  CHECK(table_refusal(workbook("libreoffice-slips")) ==
        Mentions{"line 2: the weight \"2024-05-01\" is a date"});
  CHECK(table_refusal(workbook("libreoffice-slips")) ==
        Mentions{"line 3: the value \"#DIV/0!\" is not a number"});
  CHECK(table_refusal(workbook("openpyxl-formulas")) ==
        Mentions{"line 4: the value is a formula without a stored result"});
}

TEST_CASE("rich text is joined, and a stored number is read as it was typed") {
  const io::Reading reading = read_table(workbook_with(
      headings +
          R"(<x:row><x:c t="s"><x:v>0</x:v></x:c><c><v>1.125</v></c><c><v>12345678901.299999</v></c></x:row>)",
      R"(<si><r><t>Tea</t></r><r><t> </t></r><r><t>&amp;_x0041_</t></r><rPh><t>no</t></rPh></si>)"));
  CHECK(cargo_of(reading) == "Tea &A 1.125 12345678901.3");
  CHECK(reading.notices.empty());
}

TEST_CASE("a damaged workbook is refused") {
  const std::string bytes = workbook("openpyxl-plain");
  CHECK(table_refusal(bytes.substr(0, bytes.size() / 2)) == Mentions{"damaged or cut short"});
  CHECK(table_refusal(workbook_with("<row><c>")) == Mentions{"not valid XML"});
  CHECK(table_refusal(workbook_with(R"(<row><c t="s"><v>7</v></c></row>)")) ==
        Mentions{"text is missing"});
  CHECK(table_refusal(io::write_zip({{"content.xml", "<office/>"}})) ==
        Mentions{"not an XLSX workbook"});
}

TEST_CASE("the limits hold for what a workbook unpacks to") {
  CHECK(table_refusal(workbook_with(std::string(limits::file_bytes, ' '))) ==
        Mentions{"unpacks to more than the limit of 64 MB"});
  const std::string long_text = "<si><t>" + std::string(1U << 20U, 'a') + "</t></si>";
  CHECK(table_refusal(workbook_with(repeated(R"(<row><c t="s"><v>0</v></c></row>)", 65),
                                    long_text)) == Mentions{"limit of 64 MB"});
  CHECK(table_refusal(workbook_with(R"(<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>)")) ==
        Mentions{"256 columns"});
}

}  // namespace stowage::testing
