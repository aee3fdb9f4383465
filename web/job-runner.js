/** @import { Job, JobEvent, JobOrder, StowageModule } from "./bindings" */
import { task, yieldsByTimer } from "./task.js";

/** A timer waits 4 ms or more, so each of its tasks works for much longer than that. */
const TASK_MS = yieldsByTimer ? 50 : 0;

/** Advances jobs in turn, a slice to a task, so that a cancellation gets in between. */
export class JobRunner {
  /** @type {Map<number, Job>} */
  #jobs = new Map();
  #schedule = task(() => this.#work());
  #module;
  #tell;

  /** @param {StowageModule} module @param {(event: JobEvent) => void} tell */
  constructor(module, tell) {
    this.#module = module;
    this.#tell = tell;
  }

  /** @param {JobOrder} order */
  start({ job, kind, request }) {
    this.#jobs.set(job, new this.#module.Job(kind, request));
    this.#schedule();
  }

  /** @param {number} job */
  cancel(job) {
    this.#jobs.get(job)?.delete();
    this.#jobs.delete(job);
  }

  #work() {
    const end = performance.now() + TASK_MS;
    while (this.#jobs.size > 0) {
      this.#advance();
      if (performance.now() >= end) return this.#schedule();
    }
  }

  #advance() {
    const [[job, handle]] = this.#jobs;
    const { bytes, last, failure } = handle.advance();
    if (failure !== undefined) this.#tell({ type: "jobFailure", job, message: failure });
    else if (last || bytes.length > 0)
      this.#tell({ type: "reply", job, bytes: bytes.slice(), last });

    this.#jobs.delete(job);
    if (last) handle.delete();
    else this.#jobs.set(job, handle);
  }
}
