// The sets of problems that are compared with the general solvers, and the target for each.
import { count, mean, percent } from "./table.mjs";

const valueOrWorst = ({ value }) => value ?? -Infinity;
const bestPeer = (run) => Math.max(...run.peers.map(valueOrWorst));
const peerProved = (run) => run.peers.some(({ proved }) => proved);
const isProved = ({ ours }) => ["optimal", "infeasible"].includes(ours.status);
const isAtReference = (run) => run.ours.value === run.reference;
const shortfall = (value, mark) => (value === mark ? 0 : (mark - value) / Math.abs(mark));
const gap = ({ ours }) => shortfall(valueOrWorst(ours), ours.bound);
const ourLoss = (run) => shortfall(valueOrWorst(run.ours), run.reference);
const peerLoss = (run) => shortfall(bestPeer(run), run.reference);

const share = (fraction) => (Number.isFinite(fraction) ? percent(fraction, 3) : "no placement");
const outOf = (runs, test) => `${count(runs, test)} of ${runs.length}`;
const compared = (runs) => runs.filter(({ peers }) => peers.length > 0);
/** What `words` says of the runs that the peers had too. */
const beside = (runs, words) => (compared(runs).length ? `; ${words(compared(runs))}` : "");
const peerProofs = (runs) => beside(runs, (some) => `the peers prove ${outOf(some, peerProved)}`);
const peerMean = (runs) =>
  beside(runs, (some) => `the better peer ${share(mean(some.map(peerLoss)))}`);

/** A row that is left out unless the peers ran. */
function againstPeers(runs, work, target, test) {
  const some = compared(runs);
  return some.length ? [[work, target, outOf(some, test), some.every(test)]] : [];
}

function meanLossRow(runs, work, most) {
  const loss = mean(runs.map(ourLoss));
  return [work, `${most}% on average`, share(loss) + peerMean(runs), 100 * loss <= most];
}

function gapRow(runs, work) {
  const worst = Math.max(...runs.map(gap));
  return [work, "Every gap at most 0.5%", `Worst gap ${share(worst)}`, worst <= 0.005];
}

function groupRows(runs) {
  const large = runs.filter(({ kind }) => kind === "bound");
  const small = runs.filter(({ kind }) => kind === "optimum");
  const isAhead = (run) => valueOrWorst(run.ours) > bestPeer(run);
  return [
    meanLossRow(large, "Large `groups`, below the bound", 0.05),
    ...againstPeers(large, "Large `groups`", "Ahead of both peers on each", isAhead),
    ["Small `groups`", "At their optima", outOf(small, isAtReference), small.every(isAtReference)],
  ];
}

function assignmentRows(runs) {
  const ofTypes = (types) => runs.filter(({ name }) => types.includes(name[0]));
  return [
    meanLossRow(ofTypes("ce"), "`assignment` c and e, over the best known cost", 0.1),
    meanLossRow(ofTypes("d"), "`assignment` d, over the best known cost", 0.4),
  ];
}

function fewestRows(runs) {
  const over = Math.max(...runs.map((run) => run.reference - valueOrWorst(run.ours)));
  const enough = count(runs, isProved) >= 0.9 * runs.length;
  return [
    ["`fewest`", "Nine in ten proved", outOf(runs, isProved) + peerProofs(runs), enough],
    ["`fewest`", "None more than one warehouse over", `At most ${over} over`, over <= 1],
  ];
}

function apartRows(runs) {
  const enough = count(runs, isProved) >= count(runs, peerProved);
  const proofs = [
    "`apart`",
    "As many proofs as the peers",
    outOf(runs, isProved) + peerProofs(runs),
  ];
  return [
    ["`apart`", "Every optimum", outOf(runs, isAtReference), runs.every(isAtReference)],
    ...(compared(runs).length ? [[...proofs, enough]] : []),
  ];
}

function planningRows(runs) {
  const enough = 12 * count(runs, isProved) >= 8 * runs.length;
  return [
    ["`planning`", "8 of 12 proved", outOf(runs, isProved) + peerProofs(runs), enough],
    ...againstPeers(runs.filter(peerProved), "`planning`", "All that a peer proves", isProved),
    gapRow(runs, "`planning`"),
  ];
}

function ruledRows(runs) {
  const keepsUp = (run) => valueOrWorst(run.ours) >= bestPeer(run);
  return [
    ...againstPeers(runs, "`ruled`", "At least the better peer's value on each", keepsUp),
    gapRow(runs, "`ruled`"),
  ];
}

const hardSmall = ["unfillable-bay", "unfillable-bay-most-weight", "one-bin-short", "exact-fill"];

/**
 * By folder. `rows` turns its runs into rows for `printTargets`. `takes` chooses its files, and
 * `peersTake` those on which the peers are worth their time; by default that is all.
 */
export const sets = {
  groups: { rows: groupRows, peersTake: ({ kind }) => kind === "bound" },
  assignment: { rows: assignmentRows },
  fewest: { rows: fewestRows, peersTake: ({ problem }) => problem.units.length <= 120 },
  apart: { rows: apartRows },
  planning: { rows: planningRows },
  ruled: { rows: ruledRows },
  small: {
    rows: (runs) => [["Hard `small`", "All settled", outOf(runs, isProved), runs.every(isProved)]],
    takes: ({ name }) => hardSmall.includes(name),
    peersTake: () => false,
  },
};
