namespace stowage::exact {

using Twins STOWAGE_RENAMED("IdenticalUnits") = IdenticalUnits;

}  // namespace stowage::exact
