/** Loads the solver. Each call gives one with a memory of its own. */
declare function loadStowage(): Promise<loadStowage.Stowage>;

declare namespace loadStowage {
  interface Stowage {
    readonly version: string;
    /** Reads a problem file, a table or a benchmark file. Throws an `Error` for bad input. */
    read(data: FileData, options?: ReadOptions): Problem;
    /** Works until a stop applies. `settings` are laid over those in the problem. */
    solve(problem: Problem | FileData, settings?: Settings, options?: SolveOptions): Result;
    /** As `solve`, but the work is done by calls of the run. */
    start(problem: Problem | FileData, settings?: Settings, options?: SolveOptions): Run;
    /** Runs every method, one after another. */
    compare(problem: Problem | FileData, settings?: Settings): Result[];
  }

  interface Run {
    /** One generation of a GA, or one slice of another method. False once it has stopped. */
    step(): boolean;
    /** Works for about `seconds`. False once it has stopped. */
    advance(seconds: number): boolean;
    /** An estimate from 0 to 1. */
    progress(): number;
    /** Stops, keeping the best so far. */
    cancel(): void;
    /** The best so far. */
    result(): Result;
    /** Frees its memory now, rather than when it is collected. */
    delete(): void;
  }

  /** The content of a file. */
  type FileData = string | ArrayBuffer | ArrayBufferView;

  /** A string keeps digits that a number would lose. */
  type Decimal = number | string;

  type Method =
    "auto" | "paper" | "classic" | "hybrid" | "greedy" | "dp" | "branch-and-bound" | "brute-force";

  /** The keys that `stowage settings` lists. "time-limit" may be written `timeLimit`. */
  interface Settings {
    method?: Method;
    seed?: number;
    population?: number;
    generations?: number | "off";
    stagnation?: number | "off";
    timeLimit?: number | "off";
    [key: string]: string | number | boolean | undefined;
  }

  interface SolveOptions {
    /** An earlier result, or a saved placement, to begin from. Units are matched by name. */
    warmStart?: Result | FileData;
  }

  /** The command's flags for reading a file. */
  interface ReadOptions {
    /** 500, "20 t", or by dimension: `{ weight: 500, volume: 40 }`. */
    capacity?: Decimal | Record<string, Decimal>;
    /** Storage conditions that each warehouse offers. */
    conditions?: string | string[];
    horizon?: Decimal;
    /** Counted from 1. */
    instance?: number;
    /** Its name, or its number counted from 1. */
    sheet?: string | number;
    /** Columns by role, each a heading or a number counted from 1: `{ value: "Price" }`. */
    column?: Record<string, string | number | (string | number)[]>;
    headerLine?: number;
    lastLine?: number;
    /** What bare weights, or sizes by name, are in: "kg". */
    measure?: string | Record<string, string>;
    decimal?: "point" | "comma";
    separator?: string;
    encoding?: string;
    skipBadRows?: boolean;
    /** Told of whatever was rounded, converted or left out. */
    onNotice?: (notice: string) => void;
  }

  interface Problem {
    stowage?: number;
    name?: string;
    dimensions?: string[];
    measures?: Record<string, string>;
    horizon?: Decimal;
    warehouses: Warehouse[];
    groups?: Record<string, "exactly-one" | "at-most-one">;
    extra_columns?: string[];
    units: Unit[];
    settings?: Settings;
  }

  interface Warehouse {
    name?: string;
    capacity: Record<string, Decimal>;
    conditions?: string[];
  }

  interface Unit {
    name?: string;
    value: Decimal;
    size: Record<string, Decimal>;
    quantity?: number | "unlimited";
    group?: string;
    needs?: string[];
    rule?: "must" | "never";
    turnover?: Decimal;
    shelf_life?: Decimal;
    extras?: string[];
  }

  interface Result {
    status: "optimal" | "feasible" | "infeasible" | "unknown";
    /** Null without a placement. */
    value: number | null;
    /** No placement is worth more. */
    bound: number;
    /** `unit` and `warehouse` count from 0. */
    placements: { unit: number; name: string; warehouse: number; quantity: number }[];
    /** For each warehouse, by dimension. */
    loads: Record<string, number>[];
    method: Method;
    seed: number;
    generations: number;
    evaluations: number;
    stop: string;
    seconds: number;
    /** Which rules conflict, or why the method refused. */
    reason?: string;
  }
}

export = loadStowage;
