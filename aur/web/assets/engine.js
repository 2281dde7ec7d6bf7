// The worker, one request at a time. If it is stopped or dies, a new one silently repeats the requests that had ended.
const DOWNLOAD = 14e6; // about how many bytes a start takes

export class Engine {
  #done = [];
  #queue = Promise.resolve();
  #worker;
  #waiting;

  constructor(onProgress) {
    this.onProgress = onProgress;
  }

  // Gives the response. Rejects with "stopped", "crashed" or, if Python never started, "failed".
  ask(makeRequest) {
    const turn = this.#queue.then(async () => {
      if (!this.#worker) await this.#restore();
      const request = makeRequest();
      const response = await this.#post(request);
      this.#done.push(request);
      return response;
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }

  stop(why = "stopped") {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting?.reject(this.#done.length ? why : "failed");
  }

  async #restore() {
    this.#worker = new Worker("worker.js", { type: "module" });
    this.#worker.onerror = () => this.stop("crashed");
    this.#worker.onmessage = ({ data }) => {
      if (data.response) this.#waiting.resolve(data.response);
      else if (data.fatal) this.stop("crashed");
      else this.onProgress(Math.min(0.95, data.received / DOWNLOAD));
    };
    for (const request of this.#done) await this.#post({ ...request, replay: true });
  }

  #post(request) {
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      this.#worker.postMessage(request);
    });
  }
}
