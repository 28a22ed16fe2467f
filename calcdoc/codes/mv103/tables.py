"""The printed tables that the clauses read."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

TENTHS = tuple(n / 10 for n in range(11))


def _row(text: str) -> tuple[float, ...]:
    return tuple(int(cell) / 1000 for cell in text.split())


# Table 3.6: β for one point load, at l_1/l = 0, 0.1 ... 1.
POINT_LOAD_BETA = {
    "pinned_pinned": _row("1000 898 805 741 711 707 703 671 592 440 0"),
    "fixed_free": _row("2000 1800 1600 1400 1200 1000 800 600 400 200 0"),
    "fixed_pinned": _row("699 605 533 481 458 456 440 392 306 173 0"),
    "fixed_fixed": _row("500 494 471 430 387 364 362 340 279 168 0"),
}


class TaperTable(NamedTuple):
    """A block of table 3.7: c for each share of the length, at v = 0.1, 0.2 ... 1."""

    shares: tuple[float, ...]
    rows: tuple[tuple[float, ...], ...]

    def at(self, share: float, v: float) -> float:
        return interpolated(share, self.shares, [interpolated(v, TENTHS[1:], r) for r in self.rows])


def _block(shares: Sequence[float], rows: str) -> TaperTable:
    return TaperTable(tuple(shares), tuple(_row(f"{row} 1000") for row in rows.strip().split("\n")))


TAPER = {
    "linear_one_end": _block(
        TENTHS[:10],
        """
        121 220 316 412 509 606 703 801 900
        140 247 348 447 542 636 729 820 911
        166 284 391 490 585 675 761 844 923
        203 333 446 547 639 722 800 871 938
        257 403 521 620 705 779 844 902 953
        340 502 620 711 784 843 892 933 969
        477 641 745 815 867 906 936 961 982
        697 814 875 913 938 957 971 983 992
        922 951 966 976 983 988 992 995 998
        1000 1000 1000 1000 1000 1000 1000 1000 1000
        """,
    ),
    "linear_both_ends": _block(
        TENTHS[:10],
        """
        259 389 493 583 665 740 810 877 940
        308 448 555 643 719 786 846 902 953
        371 520 625 707 775 832 881 925 965
        453 605 703 775 830 876 914 947 975
        558 702 784 841 883 915 942 965 984
        686 801 861 900 927 948 965 979 990
        819 890 925 946 962 973 982 989 995
        925 954 968 978 984 989 992 996 998
        982 988 992 994 996 997 998 999 999
        1000 1000 1000 1000 1000 1000 1000 1000 1000
        """,
    ),
    "parabolic_one_end": _block([0], "273 402 506 595 676 749 817 882 942"),
    "parabolic_both_ends": _block([0], "536 652 728 786 834 875 911 943 973"),
    "stepped": _block(
        TENTHS[1:6],
        """
        221 626 846 924 958 976 986 993 997
        60 220 421 605 743 837 902 946 977
        27 105 221 359 502 635 753 852 933
        16 61 134 231 345 472 606 741 873
        10 40 90 160 250 360 490 640 810
        """,
    ),
}


def interpolated(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear between the entries, and level past the last or before the first."""
    after = bisect_right(xs, x)
    if after in (0, len(xs)):
        return ys[0 if after == 0 else -1]
    share = (x - xs[after - 1]) / (xs[after] - xs[after - 1])
    return ys[after - 1] + share * (ys[after] - ys[after - 1])
