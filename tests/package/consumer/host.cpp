// A program with its own pugixml and minizip. It has the plugin write a workbook of the file on
// standard input, looks into that itself, and has the plugin read and solve it.
#include <minizip/unzip.h>

#include <fstream>
#include <iostream>
#include <iterator>
#include <pugixml.hpp>
#include <string>

std::string as_workbook(const std::string& file);
std::string best_value(const std::string& workbook, const std::string& file);

int main() {
  const std::string file{std::istreambuf_iterator<char>{std::cin}, {}};
  const std::string workbook = as_workbook(file);
  std::ofstream("host.xlsx", std::ios::binary) << workbook;

  unzFile archive = unzOpen("host.xlsx");
  std::string part(100'000, '\0');
  unzLocateFile(archive, "xl/workbook.xml", 1);
  unzOpenCurrentFile(archive);
  part.resize(unzReadCurrentFile(archive, part.data(), part.size()));
  unzClose(archive);
  pugi::xml_document document;
  document.load_string(part.c_str());

  std::cout << document.select_node("/*").node().name() << ' ' << best_value(workbook, file)
            << '\n';
}
