namespace stowage::genetic {

STOWAGE_RENAMED("recombine") inline constexpr auto& trade = recombine;
STOWAGE_RENAMED("choose_crossover_mask")
inline constexpr auto& choose_traded = choose_crossover_mask;

}  // namespace stowage::genetic
