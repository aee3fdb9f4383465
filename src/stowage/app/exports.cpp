#include "stowage/app/exports.hpp"

#include "stowage/io/export/sheet.hpp"
#include "stowage/io/text/unicode.hpp"

namespace stowage::app {
namespace {

/// The problem's name without the characters that some system forbids in a file's.
std::string file_stem(const Problem& problem) {
  constexpr std::size_t longest = 100;
  std::string stem;
  const std::string name = io::on_one_line(problem.name);
  for (std::string_view rest = name; !rest.empty() && stem.size() < longest;) {
    const char32_t character = io::take_character(rest).value_or(' ');
    const bool forbidden =
        std::u32string_view(U"\\/:*?\"<>|").find(character) != std::u32string_view::npos;
    io::append_character(stem, forbidden ? '-' : character);
  }
  return io::trim(stem).empty() ? "stowage" : std::string(io::trim(stem));
}

void save(Application& application, const std::string& stem, io::FileType type,
          std::string_view bytes) {
  application.host().save_file(stem + "." + std::string(io::extension_of(type)),
                               io::media_type_of(type), bytes);
}

}  // namespace

bool can_save_problem(Application& application) {
  return application.workspace().obstacle().empty();
}

bool can_save_placement(Application& application) {
  const auto& answer = application.shown();
  return answer && answer->result.has_placement();
}

void save_problem(Application& application, io::FileType type) {
  const Workspace& workspace = application.workspace();
  if (!can_save_problem(application))
    return application.notices().error("Mend this first: " + workspace.obstacle() + ".");
  save(application, file_stem(workspace.problem()), type,
       io::write_problem(type, workspace.problem(), workspace.choices()));
}

void save_placement(Application& application, io::FileType type) {
  if (!can_save_placement(application)) return;
  const Answer& answer = *application.shown();
  save(application, file_stem(*answer.problem) + " placement", type,
       io::write_placement(type, *answer.problem, answer.result));
}

void copy_placement(Application& application) {
  if (!can_save_placement(application)) return;
  const Answer& answer = *application.shown();
  application.host().copy_text(
      io::write_delimited(io::placement_sheet(*answer.problem, answer.result.placement), '\t'));
  application.notices().confirm("The placement has been copied. Paste it into a spreadsheet.");
}

void print_report(Application& application) {
  if (!can_save_placement(application)) return;
  const Answer& answer = *application.shown();
  application.host().print(io::write_placement(io::FileType::html, *answer.problem, answer.result));
}

}  // namespace stowage::app
