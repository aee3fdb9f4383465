#include "stowage/ui/cargo/problem_field.hpp"

#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {

void problem_field(app::Application& application, std::string_view name, app::Cell cell,
                   FieldOptions options) {
  const app::Workspace& workspace = application.workspace();
  std::string text = app::cell_text(workspace.draft(), cell);
  const std::string error = capitalised(workspace.review().error_at(cell));
  options.error = error;
  const FieldResult result = text_field(name, text, options);
  pass_on(application, cell, text, result);
}

void pass_on(app::Application& application, app::Cell cell, const std::string& text,
             const FieldResult& result) {
  if (result.committed) {
    application.type(cell, text);
  } else if (result.cancelled) {
    application.set_typing(std::nullopt);
  } else if (result.changed) {
    application.set_typing(std::pair(cell, text));
  }
}

}  // namespace stowage::ui
