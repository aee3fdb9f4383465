#include "stowage/ui/lessons/evidence.hpp"

#include <cmath>

#include "stowage/ui/compare/experiment_charts.hpp"
#include "stowage/ui/compare/study_controls.hpp"
#include "stowage/ui/compare/study_layout.hpp"
#include "stowage/ui/kit/notice.hpp"
#include "stowage/ui/kit/scale.hpp"
#include "stowage/ui/kit/text.hpp"

namespace stowage::ui {
namespace {

std::string finding_text(const app::Finding& finding) {
  const Duel& duel = finding.duel;
  return "Median " + readable(finding.first_median) + " against " +
         readable(finding.second_median) + "; higher on " + grouped(duel.wins) +
         " seeds, lower on " + grouped(duel.losses) + ".";
}

void draw_findings(app::Classroom& classroom) {
  const app::Lesson& lesson = *classroom.lesson();
  app::LiveExperiment& evidence = classroom.evidence();
  for (std::size_t index = 0; index < classroom.findings().size(); ++index) {
    const app::Finding& finding = classroom.findings()[index];
    banner(finding.holds ? Tone::success : Tone::warning,
           (finding.holds ? "Holds: " : "Not shown this time: ") + lesson.claims[index].says + " " +
               finding_text(finding));
  }
  if (!evidence.experiment()) {
    text("One run may be luck. Run everything there is to try on the same " +
             grouped(lesson.seeds) + " seeds, and see whether the answer holds.",
         {.color = palette().muted});
  }
  const StudyCommand command =
      draw_study_button(evidence.experiment() ? "Test on other seeds" : "Test over many seeds",
                        {evidence.working(), evidence.progress(), {}, evidence.failure()});
  if (command == StudyCommand::start) classroom.gather_evidence();
  if (command == StudyCommand::cancel) evidence.clear();
}

}  // namespace

void draw_evidence(app::Classroom& classroom) {
  const app::LiveExperiment& evidence = classroom.evidence();
  const bool abreast = evidence.experiment() && available().x >= px(760);
  const Panel panel("Over many seeds", {.size = {0, abreast ? chart_panel_height() : fit_content}});
  if (evidence.experiment()) {
    {
      const ImVec2 size = abreast ? ImVec2{std::floor(available().x * 0.56F), 0} : px(0, 240);
      const Pane chart("chart", {.size = size});
      draw_bands(evidence, 0, evidence.experiment()->arms.size());
    }
    if (abreast) ImGui::SameLine(0, gap());
  }
  const Pane findings("findings", {.size = {0, abreast ? 0 : fit_content}});
  draw_findings(classroom);
}

}  // namespace stowage::ui
