// The worker, one request at a time.
import { platform } from "./platform.js";

export class Engine {
  #worker;
  #jobs = []; // the first is running, once the worker is ready
  isReady = false;

  // `onChange` hears of the loading and of the queue. `onLost` is called when a worker has had to be thrown away.
  constructor({ onChange, onLost }) {
    Object.assign(this, { onChange, onLost, loaded: 0 });
  }

  // Gives the response. Rejects with "stopped", "crashed" or, if Python never started, "failed".
  // A job that is `ours` was not asked for by the student.
  ask(makeRequest, ours = false) {
    if (!this.#worker) this.#start();
    return new Promise((resolve, reject) => {
      if (this.#jobs.push({ makeRequest, ours, resolve, reject }) === 1) this.#post();
      this.onChange();
    });
  }

  get isWorking() {
    return this.#jobs.length > 0;
  }

  get hasQueued() {
    return this.#jobs.some((job) => !job.ours);
  }

  // While Python loads, that goes on, and only what waits for it is dropped.
  stop() {
    if (this.isReady) return this.isWorking && this.#discard("stopped");
    for (const job of this.#jobs.filter(({ ours }) => !ours)) job.reject("stopped");
    this.#jobs = this.#jobs.filter(({ ours }) => ours);
    this.onChange();
  }

  #start() {
    this.#worker = new Worker("worker.js", { type: "module", name: platform ? "on a platform" : "" });
    this.#worker.onerror = () => this.#discard("crashed");
    this.#worker.onmessage = ({ data }) => {
      if (data.fatal) return this.#discard("crashed", data.fatal);
      if (data.loaded) this.loaded = data.loaded;
      if (data.ready) this.isReady = true;
      if (data.response) this.#jobs.shift().resolve(data.response);
      // A turn later, so that what the response says to keep is there for the next request.
      if (data.ready || data.response) setTimeout(() => this.#post());
      this.onChange();
    };
  }

  #post() {
    const [job] = this.#jobs;
    if (!this.isReady || !job || job.isPosted) return;
    job.isPosted = true;
    this.#worker.postMessage(job.makeRequest());
  }

  #discard(why, detail) {
    const [jobs, hadStarted] = [this.#jobs, this.isReady];
    if (detail) console.warn(detail);
    this.#worker?.terminate();
    Object.assign(this, { isReady: false, loaded: 0 });
    this.#worker = undefined;
    this.#jobs = [];
    for (const job of jobs) job.reject(hadStarted ? why : "failed");
    this.onLost(hadStarted);
    this.onChange();
  }
}
