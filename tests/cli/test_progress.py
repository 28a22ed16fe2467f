import io
import time

import pytest

import calcdoc
from calcdoc.cli import progress_line
from calcdoc.progress import counted, doing, followed_by


class Terminal(io.StringIO):
    def isatty(self):
        return True


class Told(list):
    def tell(self, tasks):
        self.append(tasks)


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(progress_line, "QUIET_SECONDS", 0)
    monkeypatch.setattr(progress_line, "_REDRAW_EVERY", 0.001)


def wait_for(text, stream):
    deadline = time.monotonic() + 10
    while text not in stream.getvalue():
        assert time.monotonic() < deadline
        time.sleep(0.001)


def test_long_work_is_shown_and_then_wiped(impatient):
    terminal = Terminal()
    with progress_line.showing_progress(terminal):
        with doing("calculating"):
            for position, _ in enumerate(counted("member", "ab"), start=1):
                wait_for(f" s: calculating, member {position} of 2", terminal)
        *_, last_line, after = terminal.getvalue().split("\r")
    assert (set(last_line), after) == ({" "}, "")


def test_a_pipe_gets_no_progress(impatient):
    pipe = io.StringIO()
    with progress_line.showing_progress(pipe), doing("calculating"):
        time.sleep(0.02)
    assert pipe.getvalue() == ""


def test_short_work_shows_nothing(monkeypatch):
    monkeypatch.setattr(progress_line, "QUIET_SECONDS", 60)
    monkeypatch.setattr(progress_line, "_REDRAW_EVERY", 0.001)
    terminal = Terminal()
    with progress_line.showing_progress(terminal), doing("calculating"):
        time.sleep(0.02)
    assert terminal.getvalue() == ""


def test_a_project_tells_its_items_and_its_formats(tmp_path):
    path = tmp_path / "p.yaml"
    path.write_text("calcdoc: 1\ncontents:\n  - calc: a = 1\n  - calc: b = 2\n")
    told = Told()
    with followed_by(told):
        calcdoc.render(calcdoc.calculate(path), "json")
    assert ("calculating", "item 2 of 2") in told
    assert told[-2:] == [("writing json",), ()]
