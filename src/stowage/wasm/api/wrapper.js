// The JavaScript half of the API, appended to Emscripten's loader. It replaces that loader with one
// that gives only what stowage.d.ts promises.
/* global loadStowage:writable */
/** @typedef {import("./stowage").Stowage} Stowage */

loadStowage = (function (loadCore) {
  "use strict";

  /** Numbers of more than 15 digits do not survive as doubles. Strings are matched to skip them. */
  const stringOrLongNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|[\d.]{16,}/g;

  /**
   * Turns a reply of bindings.cpp into its answer, or throws its error.
   * @param {string} reply
   */
  function answerOf(reply) {
    const { answer, error } = JSON.parse(reply);
    if (error !== undefined) throw new Error(error);
    return answer;
  }

  /** @param {string} json */
  function quoteInexactNumbers(json) {
    if (!/[\d.]{16}/.test(json)) return json;
    return json.replace(stringOrLongNumber, (token) =>
      token[0] === '"' || String(Number(token)) === token ? token : `"${token}"`,
    );
  }

  /**
   * Text or bytes as Embind takes them; nothing for any other value.
   * @param {any} data
   */
  function asFile(data) {
    if (typeof data === "string") return data;
    // Bytes may come from another frame or context, where `instanceof` would fail.
    if (ArrayBuffer.isView(data)) {
      return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    }
    const isBuffer = Object.prototype.toString.call(data) === "[object ArrayBuffer]";
    return isBuffer ? new Uint8Array(data) : undefined;
  }

  /**
   * @param {unknown} value
   * @returns {value is Record<string, unknown>}
   */
  function isRecord(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
  }

  /**
   * JSON would refuse a BigInt, and write NaN and Infinity as null.
   * @param {string} key
   * @param {unknown} value
   */
  function spellOut(key, value) {
    if (key === "quantity" && value === Infinity) return "unlimited";
    const isOdd = typeof value === "bigint" || (typeof value === "number" && !isFinite(value));
    return isOdd ? String(value) : value;
  }

  /**
   * @param {unknown} value
   * @param {string} name
   */
  function asFileOrJson(value, name) {
    const file = asFile(value);
    if (file !== undefined) return file;
    if (!isRecord(value)) throw new TypeError(`${name} must be an object, text or bytes`);
    try {
      // Several times quicker without `spellOut`, which is needed only if this fails or has a null.
      const json = JSON.stringify(value);
      return json.includes("null") ? JSON.stringify(value, spellOut) : json;
    } catch {
      return JSON.stringify(value, spellOut);
    }
  }

  /**
   * The texts of one option, as the command's flag would be repeated.
   * @param {unknown} value
   * @returns {string[]}
   */
  function textsOf(value) {
    if (value === undefined) return [];
    if (Array.isArray(value)) return value.map(String);
    if (!isRecord(value)) return [String(value)];
    return Object.entries(value).flatMap(([name, inner]) =>
      textsOf(inner).map((text) => `${name}=${text}`),
    );
  }

  /**
   * @param {unknown} options
   * @param {string} name
   */
  function asPairs(options, name) {
    if (!isRecord(options)) throw new TypeError(`${name} must be an object`);
    const pairs = Object.entries(options).flatMap(([key, value]) => {
      const flag = key.replace(/([a-z])([A-Z])/g, "$1-$2").toLowerCase();
      return textsOf(value).map((text) => [flag, text]);
    });
    return JSON.stringify(pairs);
  }

  /**
   * An object has no lines for an error to point at.
   * @param {unknown} problem
   * @param {() => any} work
   */
  function withoutLine(problem, work) {
    try {
      return work();
    } catch (error) {
      const isOurs = error instanceof Error && error.name === "Error" && !asFile(problem);
      throw isOurs ? new Error(error.message.replace(/^line 1: /, "")) : error;
    }
  }

  /** @type {FinalizationRegistry<BoundRun>} */
  const forgottenRuns = new FinalizationRegistry((bound) => bound.delete());

  class Run {
    /** @type {BoundRun | undefined} */
    #bound;

    /** @param {BoundRun} bound */
    constructor(bound) {
      this.#bound = bound;
      forgottenRuns.register(this, bound, this);
    }

    #alive() {
      if (!this.#bound) throw new Error("this run has been deleted");
      return this.#bound;
    }

    step() {
      return answerOf(this.#alive().step());
    }

    /** @param {number} seconds */
    advance(seconds) {
      if (!(seconds >= 0)) throw new TypeError("advance takes a number of seconds");
      return answerOf(this.#alive().advance(Number(seconds)));
    }

    progress() {
      return this.#alive().progress();
    }

    cancel() {
      this.#alive().cancel();
    }

    result() {
      return answerOf(this.#alive().result());
    }

    delete() {
      forgottenRuns.unregister(this);
      this.#bound?.delete();
      this.#bound = undefined;
    }
  }

  /**
   * @param {Bindings} core
   * @returns {Stowage}
   */
  function wrap(core) {
    /** @type {Stowage["read"]} */
    function read(data, { onNotice, ...options } = {}) {
      const file = asFile(data);
      if (file === undefined) throw new TypeError("read takes the text or the bytes of a file");
      const reply = core.readProblem(file, asPairs(options, "the options"));
      const { problem, notices } = answerOf(quoteInexactNumbers(reply));
      for (const notice of notices) onNotice?.(notice);
      return problem;
    }

    /** @type {Stowage["start"]} */
    function start(problem, settings = {}, { warmStart = "" } = {}) {
      const file = asFileOrJson(problem, "the problem");
      const pairs = asPairs(settings, "the settings");
      const earlier = asFileOrJson(warmStart, "warmStart");
      const bound = new core.BoundRun();
      try {
        withoutLine(problem, () => answerOf(bound.start(file, pairs, earlier)));
      } catch (error) {
        bound.delete();
        throw error;
      }
      return new Run(bound);
    }

    /** @type {Stowage["solve"]} */
    function solve(problem, settings, options) {
      const run = start(problem, settings, options);
      try {
        while (run.advance(1));
        return run.result();
      } finally {
        run.delete();
      }
    }

    /** @type {Stowage["compare"]} */
    function compare(problem, settings = {}) {
      const file = asFileOrJson(problem, "the problem");
      const pairs = asPairs(settings, "the settings");
      return withoutLine(problem, () => answerOf(core.compareMethods(file, pairs)));
    }

    return { version: core.version(), read, solve, start, compare };
  }

  return async () => wrap(/** @type {Bindings} */ (await loadCore()));
})(loadStowage);

if (typeof module === "object" && module !== null) module.exports = loadStowage;
