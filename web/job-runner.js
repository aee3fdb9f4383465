/** @import { Job, JobEvent, JobOrder, StowageModule } from "./bindings" */
import { task } from "./task.js";

/** Advances jobs in turn, a slice to a task, so that a cancellation gets in between. */
export class JobRunner {
  /** @type {Map<number, Job>} */
  #jobs = new Map();
  #schedule = task(() => this.#advance());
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

  #advance() {
    const [first] = this.#jobs;
    if (!first) return;
    const [job, handle] = first;
    const { bytes, last, failure } = handle.advance();
    if (failure !== undefined) this.#tell({ type: "jobFailure", job, message: failure });
    else if (last || bytes.length > 0)
      this.#tell({ type: "reply", job, bytes: bytes.slice(), last });

    this.#jobs.delete(job);
    if (last) handle.delete();
    else this.#jobs.set(job, handle);
    this.#schedule();
  }
}
