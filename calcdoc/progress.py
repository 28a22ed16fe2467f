"""Long work says here what it is doing. Nothing is kept unless someone is following it."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Protocol, TypeVar

Thing = TypeVar("Thing")


class Follower(Protocol):
    def tell(self, tasks: tuple[str, ...]) -> None:
        """Takes the tasks in hand, the outermost first. There are none once the work is over."""


_following: ContextVar[tuple[Follower, list[str]] | None] = ContextVar("following", default=None)


@contextmanager
def followed_by(follower: Follower) -> Iterator[None]:
    token = _following.set((follower, []))
    try:
        yield
    finally:
        _following.reset(token)


@contextmanager
def doing(task: str) -> Iterator[None]:
    following = _following.get()
    if following is None:
        yield
        return
    follower, tasks = following
    depth = len(tasks)
    tasks.append(task)
    follower.tell(tuple(tasks))
    try:
        yield
    finally:
        del tasks[depth:]
        follower.tell(tuple(tasks))


def counted(noun: str, things: Collection[Thing]) -> Iterator[Thing]:
    """Each thing, as the task "member 3 of 40". A lone one is not worth telling."""
    if len(things) < 2:
        yield from things
        return
    for position, thing in enumerate(things, start=1):
        with doing(f"{noun} {position} of {len(things)}"):
            yield thing
