#include "stowage/ui/lessons/evidence.hpp"

#include <algorithm>

#include "stowage/ui/compare/experiment_charts.hpp"
#include "stowage/ui/compare/study_controls.hpp"
#include "stowage/ui/kit/layout.hpp"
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
           (finding.holds ? "Holds: " : "Not shown this time: ") + lesson.claims[index].says +
               "\n" + finding_text(finding));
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
  muted("One run may be luck. Here everything there is to try runs on the same " +
        grouped(classroom.lesson()->seeds) +
        " seeds. A line is the median, and a band holds half of the runs.");
  if (evidence.experiment()) {
    const float findings_height =
        px(64) * static_cast<float>(classroom.lesson()->claims.size()) + control_height() + gap();
    const Pane chart("chart", {.size = {0, std::max(available().y - findings_height, px(200))}});
    draw_bands(evidence, 0, evidence.experiment()->arms.size());
  }
  draw_findings(classroom);
}

}  // namespace stowage::ui
