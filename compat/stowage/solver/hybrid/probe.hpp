namespace stowage::hybrid {

using Probe STOWAGE_RENAMED("BeamSearch") = BeamSearch;

}  // namespace stowage::hybrid
