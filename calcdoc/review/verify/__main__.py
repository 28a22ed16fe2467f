"""The process that `verify` starts: a pickled PDF in, a pickled report out."""

import pickle
import sys

from calcdoc.limits import VERIFICATION_BYTES
from calcdoc.render.formats import FormatUnavailable
from calcdoc.review.verify.examination import examine


def _main() -> None:
    if sys.platform == "linux":
        import resource

        if resource.getrlimit(resource.RLIMIT_DATA)[0] == resource.RLIM_INFINITY:
            resource.setrlimit(resource.RLIMIT_DATA, (VERIFICATION_BYTES, VERIFICATION_BYTES))
    answer, sys.stdout = sys.stdout.buffer, sys.stderr
    try:
        pickle.dump(examine(pickle.load(sys.stdin.buffer)), answer)
    except FormatUnavailable as error:
        pickle.dump(error, answer)
    answer.flush()


if __name__ == "__main__":
    _main()
