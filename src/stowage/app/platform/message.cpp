#include "stowage/app/platform/message.hpp"

#include <stdexcept>

namespace stowage::app {
namespace {

/// Each list of fields is written once, and serves both directions.
template <typename AnyResult, typename Visit>
void visit_result(AnyResult& result, Visit visit) {
  visit(result.status, result.placement, result.value, result.bound, result.method, result.seed,
        result.generations, result.evaluations, result.stop, result.seconds, result.reason);
}

template <typename AnyProblem, typename Visit>
void visit_problem(AnyProblem& problem, Visit visit) {
  visit(problem.dimensions, problem.groups, problem.horizon);
  for (auto& warehouse : problem.warehouses) {
    visit(warehouse.name, warehouse.capacity, warehouse.conditions);
  }
  for (auto& unit : problem.units) {
    visit(unit.name, unit.value, unit.size, unit.quantity, unit.group, unit.needs, unit.rule,
          unit.turnover, unit.shelf_life);
  }
}

}  // namespace

MessageWriter& MessageWriter::put(const std::string& text) {
  put(text.size());
  bytes_ += text;
  return *this;
}

MessageWriter& MessageWriter::put(const Result& result) {
  visit_result(result, [this](const auto&... fields) { (put(fields), ...); });
  return *this;
}

MessageWriter& MessageWriter::put(const Problem& problem) {
  put(problem.warehouses.size()).put(problem.units.size());
  visit_problem(problem, [this](const auto&... fields) { (put(fields), ...); });
  return *this;
}

MessageReader& MessageReader::get(std::string& text) {
  text = next(take<std::size_t>());
  return *this;
}

MessageReader& MessageReader::get(Result& result) {
  visit_result(result, [this](auto&... fields) { (get(fields), ...); });
  return *this;
}

MessageReader& MessageReader::get(Problem& problem) {
  problem.warehouses.resize(take<std::size_t>());
  problem.units.resize(take<std::size_t>());
  visit_problem(problem, [this](auto&... fields) { (get(fields), ...); });
  return *this;
}

std::string_view MessageReader::next(std::size_t length) {
  if (length > rest_.size()) throw std::length_error("a job's message is cut short");
  const std::string_view bytes = rest_.substr(0, length);
  rest_.remove_prefix(length);
  return bytes;
}

}  // namespace stowage::app
