"""The command line."""

from __future__ import annotations

import codecs
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import nullcontext
from typing import Any, TextIO

from aur.base.encodings import in_ascii
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.base.version import VERSION
from aur.commands import running
from aur.commands.failures import failure
from aur.commands.registry import is_command
from aur.commands.state import NEARBY, NOBODY, TYPING, WATCHING, State
from aur.events import Events
from aur.formats import Layout
from aur.messages import harmless, say, template
from aur.session.loop import Session
from aur.syntax.script.reader import Script
from aur.syntax.sources import Source
from aur.terminal import files
from aur.terminal.console import Console
from aur.terminal.desk import Desk
from aur.terminal.options import TEACHING, Job, language, read_arguments, settings_in, writes_its_own_output

INTERRUPTED = 130


def run(arguments: Sequence[str], out: TextIO, err: TextIO) -> int:
    """Do what the arguments say, and give the exit status."""
    lang, status = language(arguments), 2
    try:
        options, jobs = read_arguments(arguments, lang)
        if options.get("help") or options.get("version"):
            out.write(template(lang, "help.command_line") if options.get("help") else f"aur {VERSION}\n")
            return 0
        inputs, path = files.Inputs(), options.get("output")
        named = [*(job.text for job in jobs if not job.is_statement), *options.get("mark", ())]
        named += [options[name] for name in ("amend", "gradebook") if name in options]
        for target in filter(None, (path, options.get("feedback"), options.get("scorm"))):
            if os.path.realpath(target) in map(os.path.realpath, named):
                raise InputError("output_is_input", name=target)
        status = 1
        if not path or writes_its_own_output(options):
            return _work(options, jobs, out, err, out, inputs)
        with files.replacing(path) as sink:
            failed = _work(options, jobs, out, err, sink, inputs)
            inputs.protect([path])  # only now is it known which files the statements read
        return failed
    except InputError as error:
        Console(out, err).complain(f"aur: {error.message(lang)}")
        return status


def _work(
    options: dict[str, Any], jobs: Sequence[Job], out: TextIO, err: TextIO, sink: TextIO, inputs: files.Inputs
) -> int:
    """`sink` takes the answers. It is `out`, unless they go to a file."""
    form, given = options.get("format", "text"), settings_in(options)
    state = State(Settings(**given), _presence(jobs, out, err), options.get("seed"), bool(options.get("safe")))
    state.worksheet = bool(options.get("worksheet"))
    as_they_come = form == "text" and not state.worksheet and not (state.presence >= WATCHING and sink is not out)
    if (form not in ("text", "json") or "gradebook" in options) and isinstance(sink, io.TextIOWrapper):
        sink.reconfigure(encoding="utf-8", errors=sink.errors)  # a document declares itself as UTF-8
    on_screen = state.presence == TYPING and (form != "json" or sink is not out)
    console = Console(sink if as_they_come else out, err, answers=as_they_come or on_screen)
    desk = Desk(Session(state), console, sink if form == "json" else None, inputs)
    if options.keys() & {"site", "web", "scorm"}:
        from aur.terminal.publishing import publish  # for start-up

        publish(options, jobs, desk)
        return 0
    if options.keys() & TEACHING or state.worksheet:
        from aur.terminal.teaching.sheets import is_paper  # for start-up
        from aur.terminal.teaching.work import teach

        if options.keys() & TEACHING or is_paper(jobs):
            teach(options, jobs, desk, sink)
            return int(state.failed)
    if state.presence == TYPING:
        from aur.terminal.repl import repl  # for start-up

        repl(desk, given)
    else:
        _run_jobs(jobs or [Job("-", is_statement=False)], desk)
    if form != "json" and not as_they_come:
        from aur.commands.retelling import retell  # for start-up

        page = Layout(state.settings.lang, state.settings.symbols, state.worksheet)
        sink.writelines(retell(state.journal, form, page, only_work=state.worksheet))
    return 1 if state.failed and state.presence != TYPING else 0


def _presence(jobs: Sequence[Job], out: TextIO, err: TextIO) -> int:
    if sys.stdin is None or not sys.stdin.isatty():
        return NOBODY
    if out.isatty():
        return WATCHING if jobs else TYPING
    return NEARBY if err.isatty() else NOBODY


def _run_jobs(jobs: Sequence[Job], desk: Desk) -> None:
    session, state = desk.session, desk.session.state
    for text, is_statement in jobs:
        try:
            if is_statement:
                desk.work(session.start(running.script(Script.of(text, is_command, "-e"), state)))
            elif text == "-":
                with state.own_settings() if len(jobs) > 1 else nullcontext():
                    desk.work(session.read(desk.standard_input))
            else:
                desk.work(
                    session.start(_pl_file(text, state) if text.lower().endswith(".pl") else running.file(text, state))
                )
        except InputError as error:
            desk.take(failure(Source("", "<stdin>" if text == "-" else text), error, state))
        if session.ended:
            return


def _pl_file(path: str, state: State) -> Events:
    """A Prolog program stays loaded for the files and the `-e` after it."""
    from aur.commands.files import is_a_program, load_as_program  # for start-up

    if (yield from is_a_program(path, state)):
        yield from load_as_program(path, state)
        yield state.note(state.voice.text("logic.from_the_shell", name=path))
    else:
        yield from running.file(path, state)


def main(arguments: Sequence[str] | None = None) -> int:
    gc.set_threshold(200_000, 50, 1000)  # terms form no cycles, so searching them for some is wasted time
    arguments = sys.argv[1:] if arguments is None else arguments
    out, err = sys.stdout, sys.stderr or io.StringIO()
    if out is None:
        print(f"aur: {say(language(arguments), 'errors.no_output')}", file=err)
        return 1
    codecs.register_error("aur", in_ascii)
    for stream in (out, err):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="aur")
    try:
        status = run(arguments, out, err)
        out.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), out.fileno())  # or Python complains again as it exits
        if isinstance(error, BrokenPipeError):
            return 0
        print(f"aur: {harmless(str(error))}", file=err)
        return 1
    gc.freeze()  # or Python searches everything once more as it exits
    return status
