namespace stowage::exact {

STOWAGE_RENAMED("surrogate_weights") inline constexpr auto& bulks = surrogate_weights;
STOWAGE_RENAMED("earlier_identical_warehouses")
inline constexpr auto& earlier_twin_warehouses = earlier_identical_warehouses;

}  // namespace stowage::exact
