namespace stowage::exact {

using Restriction STOWAGE_RENAMED("Branch") = Branch;

}  // namespace stowage::exact
