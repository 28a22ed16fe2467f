"""Keeps calcdoc's own templates compiled, where and when Python keeps its own bytecode."""

import sys
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path
from zlib import crc32

import jinja2
from jinja2.bccache import Bucket

from calcdoc.render.words import TEMPLATES


class TemplateCache(jinja2.FileSystemBytecodeCache):
    """Jinja notices that a template has changed, but not that the `settings` have."""

    def __init__(self, settings: object) -> None:
        folder = Path(cache_from_source(TEMPLATES / "base.py")).parent
        tag = crc32(f"{jinja2.__version__} {sys.version} {settings}".encode())
        super().__init__(str(folder), f"%s.{tag:08x}.jinja")

    def load_bytecode(self, bucket: Bucket) -> None:
        try:
            super().load_bytecode(bucket)
        except Exception:  # a damaged file can raise anything, and the template is then compiled
            bucket.reset()

    def dump_bytecode(self, bucket: Bucket) -> None:
        if not sys.dont_write_bytecode:
            with suppress(OSError):
                Path(self.directory).mkdir(parents=True, exist_ok=True)
                super().dump_bytecode(bucket)
