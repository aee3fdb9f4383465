#include "stowage/ui/frame/shortcuts.hpp"

#include <array>

#include "stowage/app/exports.hpp"
#include "stowage/ui/kit/keys.hpp"
#include "stowage/ui/kit/layout.hpp"
#include "stowage/ui/kit/table.hpp"

namespace stowage::ui {
namespace {

using app::Application;

struct Shortcut {
  std::string_view keys;
  std::string_view effect;
  bool (*pressed)();
  void (*act)(Application&);
};

void change_speed(Application& application, int by) {
  app::Pace& pace = application.runner().pace();
  pace.set_level(pace.level() + by);
}

constexpr auto shortcuts = std::to_array<Shortcut>({
    {"Space", "Run or pause", [] { return shortcut(ImGuiKey_Space); },
     [](Application& page) { page.runner().is_running() ? page.runner().pause() : page.run(); }},
    {"S", "Step one generation", [] { return shortcut(ImGuiKey_S); },
     [](Application& page) { page.step(); }},
    {"R", "Reset", [] { return shortcut(ImGuiKey_R); }, [](Application& page) { page.reset(); }},
    {"+", "Faster", [] { return shortcut_character('+') || shortcut_character('='); },
     [](Application& page) { change_speed(page, 1); }},
    {"−", "Slower", [] { return shortcut_character('-'); },
     [](Application& page) { change_speed(page, -1); }},
    {"P", "Presentation mode", [] { return shortcut(ImGuiKey_P); },
     [](Application& page) {
       page.preferences().set_presenting(!page.preferences().presenting());
     }},
    {"Ctrl+O", "Open a file", [] { return shortcut(ImGuiMod_Shortcut | ImGuiKey_O); },
     [](Application& page) { page.host().choose_file(); }},
    {"Ctrl+S", "Save the problem file", [] { return shortcut(ImGuiMod_Shortcut | ImGuiKey_S); },
     [](Application& page) { app::save_problem(page); }},
    {"Ctrl+Z", "Undo", [] { return shortcut(ImGuiMod_Shortcut | ImGuiKey_Z); },
     [](Application& page) { page.workspace().undo(); }},
    {"Ctrl+Y", "Redo",
     [] {
       return shortcut(ImGuiMod_Shortcut | ImGuiKey_Y) ||
              shortcut(ImGuiMod_Shortcut | ImGuiMod_Shift | ImGuiKey_Z);
     },
     [](Application& page) { page.workspace().redo(); }},
});

}  // namespace

void follow_shortcuts(Application& application) {
  for (const Shortcut& entry : shortcuts) {
    if (entry.pressed()) entry.act(application);
  }
}

void draw_shortcut_list() {
  constexpr auto columns = std::to_array<TableColumn>({{"Key (Cmd for Ctrl on a Mac)"}, {"Does"}});
  table("Keys", columns, shortcuts.size(),
        [](std::size_t row, std::size_t column) {
          return std::string(column == 0 ? shortcuts[row].keys : shortcuts[row].effect);
        },
        {.height = fit_content});
}

}  // namespace stowage::ui
