namespace stowage::exact {

using Appraisal STOWAGE_RENAMED("LagrangianBound") = LagrangianBound;

}  // namespace stowage::exact
