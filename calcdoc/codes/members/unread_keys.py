"""Lets a code's member take the optional keys that it does not read, and answers for them.

A code registers `with_unread_keys(ItsMember)` as its inputs, and calls `answer_unread` once.
"""

from collections.abc import Mapping
from typing import TypeVar, cast

from pydantic import create_model

from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.optional_keys import GROUPS, SafeUnread, UnsafeUnread
from calcdoc.sheet import Sheet

M = TypeVar("M", bound=SharedMember)

_UNSAFE = UnsafeUnread("Dato de otra norma")


def with_unread_keys(own: type[M]) -> type[M]:
    """A code's member, widened to take every optional key. Its type shows only the code's own."""
    lacking = [group for group in GROUPS if not issubclass(own, group)]
    wide = cast(type[M], create_model(own.__name__, __base__=(own, *reversed(lacking))))
    keys = (key for group in lacking for key in group.model_fields)
    wide.unread_keys = tuple(key for key in keys if key not in own.model_fields)
    return wide


def given_unread(member: SharedMember) -> list[str]:
    """The keys that the project gives and the member's code does not read."""
    return [key for key in member.unread_keys if getattr(member, key)]


def answer_unread(
    s: Sheet, member: SharedMember, advice: Mapping[UnsafeUnread, str | None] | None = None
) -> None:
    """Notes each unread key that is safe to leave so, and leaves every other one unverified.

    Where the code describes the same fact with a key of its own, `advice` holds the words that
    point to that key, or None if the member already gives it.
    """
    for key in given_unread(member):
        marks = type(member).model_fields[key].metadata
        meaning = next((m for m in marks if isinstance(m, SafeUnread | UnsafeUnread)), _UNSAFE)
        if isinstance(meaning, SafeUnread):
            if meaning.note:
                s.note(meaning.note)
        elif (reason := (advice or {}).get(meaning, meaning.reason)) is not None:
            s.unverified(
                meaning.name,
                reason or f"Esta norma no tiene una regla para [[`{key}`|uno de los datos]].",
            )
