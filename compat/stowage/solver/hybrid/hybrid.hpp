namespace stowage::hybrid {

STOWAGE_RENAMED("make_strategy") inline constexpr auto& make_specialist = make_strategy;

}  // namespace stowage::hybrid
