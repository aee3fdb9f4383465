// Solves one generated list in a process of its own, so that its peak memory can be read.
import { checked } from "./check.mjs";
import { cargoList, hardList } from "./generate.mjs";
import { stowage } from "./solver.mjs";

const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

const [units, correlation, memory] = process.argv.slice(2);
const idle = peakMegabytes();
const problem = (correlation === "hard" ? hardList : cargoList)(Number(units), correlation);
const result = stowage.solve(problem, memory ? { method: "dp", memory } : { method: "auto" });
const peak = peakMegabytes();
const { value, bound, seconds, stop } = checked(problem, result);
console.log(JSON.stringify({ gap: 1 - value / bound, seconds, stop, peak, growth: peak - idle }));
