namespace stowage::hybrid {

using Guide STOWAGE_RENAMED("RootRelaxation") = RootRelaxation;
using Survey STOWAGE_RENAMED("RootSolver") = RootSolver;

}  // namespace stowage::hybrid
