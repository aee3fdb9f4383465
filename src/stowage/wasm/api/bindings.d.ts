// What bindings.cpp gives to wrapper.js. A reply is JSON text that holds an answer or an error.

type BoundFile = string | Uint8Array;

interface BoundRun {
  start(problem: BoundFile, settings: string, warmStart: BoundFile): string;
  step(): string;
  advance(seconds: number): string;
  result(): string;
  progress(): number;
  cancel(): void;
  delete(): void;
}

interface Bindings {
  version(): string;
  readProblem(file: BoundFile, options: string): string;
  compareMethods(problem: BoundFile, settings: string): string;
  BoundRun: new () => BoundRun;
}

/** Emscripten's loader, until wrapper.js replaces it. */
declare let loadStowage: () => Promise<unknown>;
