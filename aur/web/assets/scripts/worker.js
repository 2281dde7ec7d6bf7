// Python lives here, so that the page stays alive and long work can be stopped. A message is a request to aur.web.page.
import build from "./build.js";
import { loadPyodide } from "./pyodide/pyodide.js";
import createPyodideModule from "./pyodide/pyodide.asm.js";

// In the cache of offline.js, which then need not download it again. A browser may refuse, and nothing is lost.
async function keep(url, response) {
  try {
    const cache = await caches.open(`aur ${new URL(".", location)} ${build.stamp}`);
    if (await cache.match(url)) response.body.cancel();
    else await cache.put(url, response);
  } catch {}
}

// Count what arrives, for the progress bar, and give the WebAssembly its type whatever the host calls it.
const plainFetch = fetch;
const keeping = [];
let received = 0;
self.fetch = async (url) => {
  const response = await plainFetch(url, { cache: "no-cache" }).catch(() => Response.error());
  if (!response.ok) {
    postMessage({ fatal: String(url) });
    return response;
  }
  const counter = new TransformStream({
    transform(chunk, stream) {
      postMessage({ loaded: (received += chunk.length) / build.bytes });
      stream.enqueue(chunk);
    },
  });
  const type = String(url).endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  const counted = new Response(response.body.pipeThrough(counter), { headers: { "Content-Type": type } });
  if (self.name !== "on a platform") keeping.push(keep(url, counted.clone()));
  return counted;
};

async function start() {
  const bundle = fetch("aur.zip").then((response) => response.arrayBuffer());
  const pyodide = await loadPyodide({ indexURL: new URL("pyodide/", location).href, createPyodideModule });
  pyodide.unpackArchive(await bundle, "zip", { extractDir: "/tmp" });
  pyodide.unpackArchive(pyodide.FS.readFile("/tmp/bundle.zip"), "zip", { extractDir: "/app" });
  await Promise.all(keeping);
  return pyodide.runPython(`
import gc, sys
gc.set_threshold(200_000)
sys.path.insert(0, "/app")
from aur.web.page import Page
Page().handle`);
}

const ready = start().then((handle) => (postMessage({ ready: true }), handle));
onunhandledrejection = ({ reason }) => postMessage({ fatal: String(reason) });
onmessage = async ({ data }) => postMessage({ response: JSON.parse((await ready)(JSON.stringify(data))) });
