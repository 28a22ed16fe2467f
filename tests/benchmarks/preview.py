"""Times `calcdoc serve` from the saving of a file to the arrival of the new page."""

import re
import shutil
import subprocess
import time
from contextlib import closing
from http.client import HTTPConnection
from statistics import median

from tests.benchmarks.processes import CALCDOC, ROOT, WORK

# The file, a pattern, and what each save makes of its first match. New text moves every line.
EDITS = {
    "text": ("nave.yaml", r"- text: \|\n( +)", r"\g<0>Nota.\n\1"),
    "a joint": ("uniones.yaml", r"leg: (\d+)", lambda leg: f"leg: {int(leg[1]) + 1}"),
}
_SAVES = 3


def seconds_to_refresh():
    """The median of a few saves, for each kind of edit."""
    folder = WORK / "nave"
    shutil.copytree(ROOT / "projects" / "nave", folder, dirs_exist_ok=True)
    command = [*CALCDOC, "serve", folder / "nave.yaml", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.search(r":(\d+)/", server.stdout.readline())[1])
            return {
                kind: median(_save(port, folder / file, old, new) for _ in range(_SAVES))
                for kind, (file, old, new) in EDITS.items()
            }
        finally:
            server.terminate()


def _save(port, path, old, new):
    edition = re.search(r'data-edition="(\d+)"', _get(port, "/"))[1]
    edited, found = re.subn(old, new, path.read_text(encoding="utf-8"), count=1)
    assert found, f"{path.name} no longer has '{old}'"
    time.sleep(2)  # nobody saves at the instant that the page arrives
    start = time.perf_counter()
    path.write_text(edited, encoding="utf-8")
    _get(port, f"/?after={edition}")
    page = _get(port, "/")
    seconds = time.perf_counter() - start
    assert f'data-edition="{edition}"' not in page, "the page was not rebuilt"
    assert '<pre id="_errors"' not in page, "the edit broke the project"
    return seconds


def _get(port, path):
    with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request("GET", path)
        return connection.getresponse().read().decode()
