"""Whether a delivered PDF is what its own attached sources give.

The PDF is a stranger's, so it is examined in another process, which can be stopped at any point.
"""

import pickle
import subprocess
import sys

from calcdoc.progress import doing
from calcdoc.render.formats import FormatUnavailable
from calcdoc.review.delivered import Delivered
from calcdoc.review.verify.findings import Finding, Report, quoted

# Without -P, Python would import a stranger's modules from the current folder.
_COMMAND = (sys.executable, "-P", "-m", __name__)


@doing("verifying")
def verify(pdf: Delivered, seconds: float) -> Report:
    try:
        done = subprocess.run(
            _COMMAND, input=pickle.dumps(pdf), capture_output=True, timeout=seconds
        )
    except subprocess.TimeoutExpired:
        return _unfinished(f"it was not verified in {seconds:g} s; --timeout allows more")
    if done.returncode:
        last_words = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        said = f": {quoted(last_words)}" * bool(last_words)
        return _unfinished(f"it ran out of memory, or broke the verification{said}")
    answer: Report | FormatUnavailable = pickle.loads(done.stdout)
    if isinstance(answer, FormatUnavailable):
        raise answer
    return answer


def _unfinished(cause: str) -> Report:
    return Report([Finding("document", cause)], limits=["any of it, since the work did not end"])
