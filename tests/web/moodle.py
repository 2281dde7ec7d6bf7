"""A stand-in for Moodle's SCORM player, with the habits that 4.5 was seen to have.

Its API answers from a copy made as the page opens. A commit sends only the values that have changed since the last,
counts them as sent whatever happens, and answers "true" if the network is down. A completed attempt opens for review,
and takes a score all the same.
"""

import json
import threading
from contextlib import contextmanager
from functools import partial
from http.cookies import SimpleCookie
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

DATA, SCORE, STATUS = "cmi.suspend_data", "cmi.core.score.raw", "cmi.core.lesson_status"
_PLAYER = """<!DOCTYPE html><meta charset="utf-8"><body style="margin: 0"><script>
const Y = {}, M = { scorm_api: { init(Y, data, ...others) {
  const sent = data[others[9]];
  let values, isOpen = false;
  function commit() {
    const changed = Object.entries(values).filter(([name, value]) => value !== sent[name]);
    Object.assign(sent, values);
    const request = new XMLHttpRequest(), body = JSON.stringify(Object.fromEntries(changed));
    try {
      request.open("POST", "datamodel.php", false);
      request.send(body);
      return String(request.status === 200);
    } catch {
      navigator.sendBeacon("datamodel.php", body);
      return "true";
    }
  }
  window.API = {
    LMSInitialize() {
      values = { ...sent, "cmi.core.lesson_status": sent["cmi.core.lesson_status"] || "not attempted" };
      return String(!isOpen && (isOpen = true));
    },
    LMSGetValue: (name) => (isOpen ? values[name] : ""),
    LMSSetValue(name, value) {
      if (isOpen && value.length <= 4096) values[name] = name.includes(".score.") ? Number(value) : value;
      return String(isOpen && value.length <= 4096);
    },
    LMSCommit: () => (isOpen ? commit() : "false"),
    LMSFinish: () => (isOpen ? ((isOpen = false), commit()) : "false"),
  };
} } };
</script><script>
@CALL@
</script><iframe src="/pluginfile.php/5/mod_scorm/content/@REVISION@/index.html"
  style="width: 100%; height: 95vh; border: 0"></iframe>"""


class Moodle:
    """One student's attempt. A browser is known by its cookie `device`."""

    def __init__(self):
        self.address, self.revision, self.student = "", 1, "ana"
        self.values = {DATA: "", SCORE: "", STATUS: ""}
        self.scores = []
        """Each that it has been sent."""
        self.down, self.losing_commits = set(), set()
        """The devices that cannot reach it, and those that can but whose commits are lost on the way."""

    def player(self):
        credit = "no-credit" if self.values[STATUS] == "completed" else "credit"
        data = {"2": {"cmi.core.student_id": self.student, "cmi.core.credit": credit, **self.values}}
        given = [data, {"2": "new Object();\n"}, {}, "", "", False, "0", "7", "", "key", "2", "1", "normal"]
        call = f"M.scorm_api.init(Y, {json.dumps(given)[1:-1]});"
        return _PLAYER.replace("@CALL@", call).replace("@REVISION@", str(self.revision))

    def take(self, values):
        self.values |= {name: str(value) for name, value in values.items()}
        if SCORE in values:
            self.scores.append(values[SCORE])


class _Handler(SimpleHTTPRequestHandler):
    extensions_map = {".js": "text/javascript", ".css": "text/css", ".html": "text/html"}  # noqa: RUF012

    def __init__(self, moodle, *arguments, **options):
        self.moodle = moodle
        super().__init__(*arguments, **options)

    @property
    def device(self):
        cookies = SimpleCookie(self.headers["Cookie"] or "")
        return cookies["device"].value if "device" in cookies else ""

    def do_GET(self):
        if self.device in self.moodle.down:
            return
        if self.path.startswith("/mod/scorm/player.php"):
            self.respond(self.moodle.player())
        else:
            self.path = "/" + self.path.split("/", 6)[-1]
            super().do_GET()

    def do_POST(self):
        values = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        if self.device not in self.moodle.down | self.moodle.losing_commits:
            self.moodle.take(values)
            self.respond("true")

    def respond(self, text):
        self.send_response(200)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", len(text.encode()))
        self.end_headers()
        self.wfile.write(text.encode())

    def log_message(self, *arguments):
        pass


@contextmanager
def serving(package):
    """The unpacked package, in a Moodle that has nothing of the student's yet."""
    moodle = Moodle()
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Handler, moodle, directory=str(package))) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        moodle.address = f"http://127.0.0.1:{running.server_port}"
        try:
            yield moodle
        finally:
            running.shutdown()
