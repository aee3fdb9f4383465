#include "stowage/ui/plan/moves_tab.hpp"

#include <algorithm>
#include <array>

#include "stowage/io/export/plan_sheets.hpp"
#include "stowage/model/stock.hpp"
#include "stowage/ui/kit/memo.hpp"
#include "stowage/ui/kit/table.hpp"
#include "stowage/ui/kit/text.hpp"
#include "stowage/ui/kit/wording.hpp"

namespace stowage::ui {
namespace {

constexpr auto transfer_kinds = std::to_array<std::string_view>({"Arrives", "Moves", "Leaves"});

std::size_t kind_of(const Transfer& transfer) {
  if (transfer.from == Transfer::outside) return 0;
  return transfer.to == Transfer::outside ? 2 : 1;
}

const std::vector<Transfer>& transfers_in(const std::shared_ptr<const app::Answer>& plan) {
  static Memo<app::Answer, std::vector<Transfer>> memo;
  return memo.of(plan, [](const app::Answer& answer) {
    std::vector<Transfer> transfers = transfers_of(*answer.problem, answer.result.placement);
    std::erase_if(transfers, [](const Transfer& transfer) { return transfer.from == transfer.to; });
    std::stable_partition(transfers.begin(), transfers.end(),
                          [](const Transfer& transfer) { return kind_of(transfer) == 0; });
    return transfers;
  });
}

}  // namespace

std::string moves_summary(const std::shared_ptr<const app::Answer>& plan) {
  static Memo<app::Answer, std::string> memo;
  return memo.of(plan, [](const app::Answer& answer) {
    return io::moves_text(*answer.problem, answer.result.placement);
  });
}

void draw_moves_tab(const std::shared_ptr<const app::Answer>& plan) {
  const Problem& problem = *plan->problem;
  const std::vector<Transfer>& transfers = transfers_in(plan);
  text(moves_summary(plan), {.style = TextStyle::strong});
  if (transfers.empty()) return muted("Paste the next list to update this one.");
  const auto place_name = [&](int warehouse) {
    return warehouse == Transfer::outside ? "" : warehouse_name(problem, warehouse);
  };
  constexpr auto columns =
      std::to_array<TableColumn>({{"What"}, {"Name"}, {"Pieces", true}, {"From"}, {"To"}});
  table("Moves", columns, transfers.size(), [&](std::size_t row, std::size_t column) {
    const Transfer& transfer = transfers[row];
    switch (column) {
      case 0: return std::string(transfer_kinds.at(kind_of(transfer)));
      case 1: return unit_name(problem, transfer.unit);
      case 2: return grouped(transfer.pieces);
      default: return place_name(column == 3 ? transfer.from : transfer.to);
    }
  });
}

}  // namespace stowage::ui
