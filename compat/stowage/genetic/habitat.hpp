namespace stowage::genetic {

using Habitat STOWAGE_RENAMED("IslandState") = IslandState;
using Record STOWAGE_RENAMED("Incumbent") = Incumbent;

}  // namespace stowage::genetic
