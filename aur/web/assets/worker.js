// Python lives here, so that the page stays alive and long work can be stopped. A message is a request to aur.web.page.
import { loadPyodide } from "./pyodide/pyodide.js";
import createPyodideModule from "./pyodide/pyodide.asm.js";

// Count what arrives, for the progress bar, and give the WebAssembly its type whatever the host calls it.
const plainFetch = fetch;
let received = 0;
self.fetch = async (...request) => {
  const response = await plainFetch(...request);
  if (!response.ok) {
    postMessage({ fatal: response.url });
    return response;
  }
  const counter = new TransformStream({
    transform(chunk, stream) {
      postMessage({ received: (received += chunk.length) });
      stream.enqueue(chunk);
    },
  });
  const type = response.url.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  return new Response(response.body.pipeThrough(counter), { headers: { "Content-Type": type } });
};

async function start() {
  const bundle = fetch("aur.zip").then((response) => response.arrayBuffer());
  const pyodide = await loadPyodide({ indexURL: new URL("pyodide/", location).href, createPyodideModule });
  pyodide.unpackArchive(await bundle, "zip", { extractDir: "/app" });
  return pyodide.runPython(`
import gc, sys
gc.set_threshold(200_000)
sys.path.insert(0, "/app")
from aur.web.page import Page
Page().handle`);
}

const ready = start();
onunhandledrejection = ({ reason }) => postMessage({ fatal: String(reason) });
onmessage = async ({ data }) => postMessage({ response: JSON.parse((await ready)(JSON.stringify(data))) });
