"""Work that this process does while it waits for a child."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

from calcdoc.errors import Problem
from calcdoc.notices import gathering_notices, notify

Result = TypeVar("Result")


def started(work: Callable[[], Result]) -> Callable[[], Result]:
    """Starts the work on a thread. What it gives waits for the result, and passes on its notices.

    Nobody has to wait: a refusal or an interruption leaves the thread to end by itself.
    """
    outcome: Future[tuple[Result, list[Problem]]] = Future()

    def run() -> None:
        try:
            with gathering_notices() as notices:
                outcome.set_result((work(), notices))
        except BaseException as error:
            outcome.set_exception(error)

    def result() -> Result:
        found, notices = outcome.result()
        for notice in notices:
            notify(notice)
        return found

    threading.Thread(target=run, name="calcdoc meanwhile", daemon=True).start()
    return result
