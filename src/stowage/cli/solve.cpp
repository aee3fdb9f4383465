#include "commands.hpp"
#include "files.hpp"
#include "stowage/io/export/text_report.hpp"
#include "stowage/io/problem/result_file.hpp"
#include "stowage/solver/solver.hpp"
#include "stowage/solver/spread.hpp"
#include "terminal.hpp"

namespace stowage::cli {
namespace {

std::string standing_text(const Standing& standing) {
  const std::string value =
      standing.value ? "best value " + standing.value->grouped() : "no placement yet";
  return standing.generations > 0 ? value + ", generation " + grouped(standing.generations) : value;
}

Result solve_with_progress(Solver solver, int threads) {
  const Spread spread = spread_over_threads(threads);
  Progress progress;
  while (solver.advance(Progress::slice_seconds, spread)) {
    if (Progress::interrupted()) solver.cancel();
    progress.show(solver.progress(), standing_text(solver.standing()));
  }
  return solver.result();
}

}  // namespace

Exit run_solve(const Arguments& arguments) {
  using enum io::FileType;
  for (const std::string& path : arguments.outputs) {
    check_output(path, arguments, {csv, tsv, xlsx, html, txt, json});
  }
  const io::Reading reading = load_problem(arguments);
  const Problem& problem = reading.problem;
  const Placement warm_start =
      arguments.warm_start.empty() ? Placement() : load_placement(arguments.warm_start, problem);
  const Result result =
      solve_with_progress(Solver(problem, resolve(reading.choices), warm_start), arguments.threads);

  print(arguments.json ? io::write_result(problem, result) + "\n"
                       : io::write_text_report(problem, result));
  if (!result.has_placement()) {
    tell(verdict(result) + ": " +
         (result.reason.empty() ? std::string(explain(result.stop)) : result.reason));
    return Exit::no_answer;
  }
  for (const std::string& path : arguments.outputs) {
    write_file(path, io::write_placement(io::file_type_of(path), problem, result));
  }
  return Exit::success;
}

}  // namespace stowage::cli
