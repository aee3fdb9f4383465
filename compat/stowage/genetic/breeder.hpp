namespace stowage::genetic {

using Brood STOWAGE_RENAMED("NextGeneration") = NextGeneration;

}  // namespace stowage::genetic
