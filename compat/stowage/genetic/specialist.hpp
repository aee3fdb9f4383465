namespace stowage::genetic {

using Specialist STOWAGE_RENAMED("GenerationStrategy") = GenerationStrategy;
using SpecialistMaker STOWAGE_RENAMED("StrategyMaker") = StrategyMaker;

}  // namespace stowage::genetic
