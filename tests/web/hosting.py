"""A static host of the less helpful kind, which counts what it sends. The benchmark uses it too."""

import gzip
import mimetypes
import threading
from contextlib import contextmanager
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


@contextmanager
def counting_host(folder):
    """Its address, and the name and gzipped size of each file that it has sent. It redirects index.html to /."""
    sent, packed = [], cache(lambda path: gzip.compress(path.read_bytes(), 6))

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            path = folder / (self.path.lstrip("/") or "index.html")
            if self.path == "/index.html":
                self.respond(308, {"Location": "/"})
            elif not path.is_file():
                self.respond(404, {})
            elif self.headers["If-None-Match"] == '"1"':
                self.respond(304, {"ETag": '"1"'})
            else:
                kind = "text/javascript" if path.suffix == ".js" else mimetypes.guess_type(path)[0]
                sent.append((path.name, len(packed(path))))
                self.respond(200, {"Content-Type": kind, "Content-Encoding": "gzip", "ETag": '"1"'}, packed(path))

        def respond(self, status, headers, body=b""):
            self.send_response(status)
            for name, value in (headers | {"Content-Length": len(body)}).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{running.server_port}/", sent
        finally:
            running.shutdown()
