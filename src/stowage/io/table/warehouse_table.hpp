#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "stowage/io/problem/reading.hpp"
#include "stowage/io/table/source.hpp"

/// A table with a row for each warehouse: name, capacities, conditions, count and cost.
namespace stowage::io {

/// Whether the headings of `grid` speak of warehouses and capacities rather than of cargo.
bool is_warehouse_table(const Grid& grid);

/// The warehouses as a problem without units, with a dimension for each column of capacities. It
/// has no warehouses while `questions`, to which it adds, has any. Throws InputError.
Reading read_warehouse_table(const Source& source, const ReadOptions& options,
                             std::vector<Question>& questions);

/// The same from a file, whose doubts are refused. Only `decimal_mark` of `options` counts.
Reading read_warehouse_table(std::string_view bytes, const ReadOptions& options = {});

/// The dimension of `table` that gives the capacities for the dimension `name`, or -1.
int find_capacities(const Problem& table, const std::string& name);

/// Replaces the warehouses of `problem` by those of `table`, in the problem's measures. A capacity
/// that the table lacks is 0. Returns notices. Throws InputError if a measure does not convert.
std::vector<std::string> set_warehouses(Problem& problem, const Problem& table);

}  // namespace stowage::io
