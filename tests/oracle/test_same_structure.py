"""How a structure is written changes no verdict, a little below its limit or a little above."""

import random
from functools import cache

import pytest

from tests.oracle.families import structure_of
from tests.oracle.mesh import Linear, Mesh
from tests.oracle.seeds import seeds
from tests.oracle.variants import mirrored, split, turned, wired
from tests.oracle.verdicts import limit_of, verdict_of

MARGIN = 1.02


@pytest.fixture(scope="module")
def limit(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")

    @cache
    def of(seed):
        structure = structure_of(seed)
        return limit_of(structure, 0.7 * Linear(Mesh(structure)).yield_factor(), folder)

    return of


@pytest.mark.parametrize("variant", [wired, mirrored, turned, split])
@pytest.mark.parametrize("seed", seeds([2, 8, 19], 56))
def test_a_variant_has_the_same_verdict(seed, variant, limit, tmp_path):
    original, (passing, failing, reason) = structure_of(seed), limit(seed)
    other = variant(original, random.Random(seed))
    # An added wire is checked like any member, and may well yield.
    added = range(len(original.members), len(other.members)) if variant is wired else ()
    apart = [f"B{number + 1}" for number in added]
    above = verdict_of(other, failing * MARGIN, tmp_path, apart)
    assert not above.passes, f"the original gives {reason}"
    if passing:
        below = verdict_of(other, passing / MARGIN, tmp_path, apart)
        assert below.passes, below.reason


def test_splitting_a_member_in_first_order_does_not_count_its_bow_twice(tmp_path):
    whole = structure_of(21)
    factor = 0.5 * Linear(Mesh(whole)).yield_factor()
    one, other = (verdict_of(s, factor, tmp_path) for s in (whole, split(whole, random.Random(21))))
    assert ".U_s." in one.reason
    assert other.ratio == pytest.approx(one.ratio, rel=1e-4)
