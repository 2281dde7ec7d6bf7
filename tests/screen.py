"""aur in a real pseudo-terminal, seen as a student would see it."""

import os
import signal
import sys
import time

import pytest

pexpect = pytest.importorskip("pexpect")
pyte = pytest.importorskip("pyte")


def _ctrl_c():
    """A script's background job ignores Ctrl-C, and aur would inherit that from pytest."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


class Screen:
    def __init__(self, *arguments, rows=50, columns=80, cwd=None, **environment):
        if os.name == "nt":
            pytest.skip("Windows has no pseudo-terminals")
        self.screen = pyte.Screen(columns, rows)
        self.stream = pyte.Stream(self.screen)
        self.raw = ""
        env = os.environ | {"TERM": "xterm-256color", "PYTHONUTF8": "1"} | environment
        for name in ("COLUMNS", "LINES"):
            env.pop(name, None)
        command = ["-m", "aur", *arguments]
        self.child = pexpect.spawn(
            sys.executable, command, env=env, cwd=cwd, dimensions=(rows, columns), encoding="utf-8", preexec_fn=_ctrl_c
        )
        self.child.delaybeforesend = None
        self.screen.write_process_input = self.child.send

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.child.close(force=True)

    @property
    def text(self):
        return "\n".join(line.rstrip() for line in self.screen.display).rstrip()

    def until(self, condition, seconds=30):
        """Read until the screen holds this text, or satisfies this function of its text."""
        holds = condition if callable(condition) else lambda text: condition in text
        deadline = time.monotonic() + seconds
        while not holds(self.text):
            assert time.monotonic() < deadline, f"never saw {condition!r} on:\n{self.text}"
            try:
                data = self.child.read_nonblocking(65536, 0.05)
            except pexpect.TIMEOUT:
                continue
            except pexpect.EOF:
                pytest.fail(f"aur ended before showing {condition!r}:\n{self.text}")
            self.raw += data
            self.stream.feed(data)
        return self.text

    def prompt(self):
        return self.until(lambda text: text.endswith("\naur>"))

    def send(self, keys):
        self.child.send(keys)

    def enter(self, line, expected):
        """Type a line, and wait for what it should show and for the next prompt."""
        self.send(line + "\r")
        self.until(expected)
        return self.prompt()

    def cell(self, line, offset):
        """The character cell at an offset into the last place where the screen shows this text."""
        row = max(number for number, text in enumerate(self.screen.display) if line in text)
        return self.screen.buffer[row][self.screen.display[row].index(line) + offset]

    def exit_status(self):
        self.child.expect(pexpect.EOF, timeout=30)
        self.child.close()
        return self.child.exitstatus
