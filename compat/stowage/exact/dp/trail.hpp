namespace stowage::exact {

using Trail STOWAGE_RENAMED("Traceback") = Traceback;

}  // namespace stowage::exact
