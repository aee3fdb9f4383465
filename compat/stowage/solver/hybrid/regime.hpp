namespace stowage::hybrid {

using Regime STOWAGE_RENAMED("Parameters") = Parameters;

}  // namespace stowage::hybrid
