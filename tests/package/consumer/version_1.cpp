// A program written for version 1.0, which installed its internal headers too. Never bring it up to
// date: it must go on building, and printing the same, with every later version.
#include <bit>
#include <iostream>
#include <iterator>
#include <memory>
#include <string>

#include "stowage/exact/greedy.hpp"
#include "stowage/exact/relaxation/appraisal.hpp"
#include "stowage/exact/relaxation/relaxation.hpp"
#include "stowage/exact/rooms.hpp"
#include "stowage/exact/twins.hpp"
#include "stowage/genetic/run.hpp"
#include "stowage/io/problem_file.hpp"
#include "stowage/io/read.hpp"
#include "stowage/io/result_file.hpp"
#include "stowage/io/share_link.hpp"
#include "stowage/solver/solver.hpp"
#include "stowage/solver/start_run.hpp"

using namespace stowage;

namespace {

void show_model(const Instance& instance) {
  exact::Rooms rooms(instance);
  rooms.store(0, 0, 1);
  std::cout << "units " << instance.units << ", homes " << std::popcount(instance.homes[0])
            << ", room " << rooms.of(0)[0] << ", bulks " << exact::bulks(instance).size()
            << ", twin " << exact::Twins(instance).first(1) << '\n';
}

void show_exact(const Instance& instance) {
  exact::Incumbent incumbent(instance);
  exact::Greedy greedy(instance);
  while (greedy.step(incumbent) == Stop::running) {
  }
  std::cout << "greedy " << incumbent.value() << '\n';

  exact::Relaxation relaxation{exact::pooled_program(instance)};
  while (relaxation.step(incumbent) == Stop::running) {
  }
  const exact::Appraisal& appraisal = relaxation.appraisal();
  std::cout << "bound " << appraisal.bound() << ", loss " << (appraisal.loss(0) != 0) << ", leeway "
            << (appraisal.leeway(incumbent.value()) >= 0) << '\n';
}

void show_genetic(const std::shared_ptr<const Instance>& instance) {
  genetic::Run run = start_run(instance, resolve({{"method", "classic"}, {"seed", "7"}}));
  while (run.generation() < 5 && run.step()) {
  }
  const genetic::Habitat& habitat = run.islands().front().habitat();
  std::cout << "classic " << run.best_value()->text() << " after " << run.evaluations() << " of "
            << habitat.population.size() << '\n';
}

void show_files(const Problem& problem) {
  const io::Reading again =
      io::read_share_fragment(io::write_share_fragment(problem, {{"method", "dp"}}));
  const Result result =
      io::read_result(io::write_result(problem, solve(again.problem, resolve(again.choices))));
  std::cout << "optimum " << result.value.text() << ", fits "
            << fits(make_instance(problem), result.placement) << ", notices "
            << again.notices.size() << '\n';
}

}  // namespace

int main() {
  const std::string bytes{std::istreambuf_iterator<char>{std::cin}, {}};
  const Problem problem = io::read(bytes).problem;
  const auto instance = std::make_shared<const Instance>(make_instance(problem));
  show_model(*instance);
  show_exact(*instance);
  show_genetic(instance);
  show_files(problem);
}
