namespace stowage::genetic {

using Founding STOWAGE_RENAMED("Initialisation") = Initialisation;
using Heritage STOWAGE_RENAMED("SeedPopulation") = SeedPopulation;

}  // namespace stowage::genetic
