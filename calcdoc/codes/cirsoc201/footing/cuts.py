"""The statics of a rigid slab on soil under several supports, on straight cuts in every direction.

Places in plan are x + iz, from the slab's centre. A moment in plan is the vertical load times its
place, so it points to the side that it presses.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float64]
InPlan = NDArray[np.complex128]

_CELLS = 40  # along each side
_DIRECTIONS, _CUTS = 16, 61
_ROUNDS = 30
# A resultant is kept this far inside the edge, as a share of the side, so that some cells bear.
_INSIDE = 0.47


class Body(NamedTuple):
    """Each support's load spreads over `seat`, and acts `arm` above the underside."""

    length: float
    width: float
    thickness: float
    arm: float
    seat: float
    places: tuple[complex, ...]
    weight: float


class Actions(NamedTuple):
    """On the top of each pedestal, by [state, support]. `down` is a compression."""

    down: Values
    push: InPlan
    tilt: InPlan

    @classmethod
    def of_reactions(cls, held: Values) -> "Actions":
        F_x, F_y, F_z, M_x, _, M_z = np.moveaxis(held, -1, 0)
        return cls(F_y, -(F_x + 1j * F_z), M_z - 1j * M_x)

    def moment(self, places: InPlan, arm: float) -> InPlan:
        """Of them all, about the centre and `arm` below them."""
        return np.asarray((self.down * places + self.tilt + arm * self.push).sum(axis=1))


class OnCuts(NamedTuple):
    """The greatest mean value along a cut, per length, by [state, way].

    The cuts of a way are all those that its bars cross.
    """

    sagging: Values
    hogging: Values
    shear: Values


def on_cuts(body: Body, actions: Actions, weights: Values) -> OnCuts:
    """`weights` are each state's factor on the body's weight."""
    places, steps = np.array(body.places), (np.arange(_CELLS) + 0.5) / _CELLS - 0.5
    unit = (steps[:, None] + 1j * steps).ravel()
    cells = unit.real * body.length + 1j * unit.imag * body.width
    load = (actions.down.sum(axis=1) + weights * body.weight).clip(min=1)
    at = actions.moment(places, body.arm) / load
    shares = _bearing(unit, at.real / body.length, at.imag / body.width)
    upward = shares * load[:, None] - (weights * body.weight / len(cells))[:, None]
    found = np.zeros((3, len(load), 2))
    for angle in np.arange(_DIRECTIONS) * 2 * np.pi / _DIRECTIONS:
        normal = np.exp(1j * angle).round(12)
        cuts, lengths = _cuts(body, normal)
        cell = (abs(normal.real) * body.length + abs(normal.imag) * body.width) / _CELLS
        of_cells, cell_arms = _beyond((cells / normal).real, cell, cuts)
        of_seats, seat_arms = _beyond((places / normal).real, body.seat, cuts)
        push, tilt = (actions.push / normal).real, (actions.tilt / normal).real
        friction = push.sum(axis=1)[:, None] * (shares @ of_cells)
        # About the slab's middle plane. A pull across the cut adds to both faces.
        moment = upward @ cell_arms - actions.down @ seat_arms - friction * body.thickness / 2
        moment -= (tilt + push * (body.arm - body.thickness / 2)) @ of_seats
        pull = (push @ of_seats - friction).clip(min=0) * body.thickness / 2
        shear = np.abs(upward @ of_cells - actions.down @ of_seats)
        most = (np.array([pull + moment, pull - moment, shear]) / lengths).max(axis=2)
        found = np.maximum(found, most[..., None] * (np.array([normal.real, normal.imag]) != 0))
    return OnCuts(*found)


def _cuts(body: Body, normal: complex) -> tuple[Values, Values]:
    """Their distances from the centre, evenly spaced and at the supports' faces, and lengths."""
    u, v = abs(normal.real) * body.length, abs(normal.imag) * body.width
    reach, centres = (u + v) / 2, (np.array(body.places) / normal).real
    cuts = np.concatenate(
        [np.linspace(-reach, reach, _CUTS), centres - body.seat / 2, centres + body.seat / 2]
    )
    cuts = cuts[np.abs(cuts) < reach - body.seat / 4]
    longest = body.length * body.width / max(u, v)
    return cuts, longest * np.minimum((reach - np.abs(cuts)) / max(min(u, v), 1e-9), 1)


def _beyond(centres: Values, size: float, cuts: Values) -> tuple[Values, Values]:
    """The share of each spread load that lies beyond each cut, and that share times its arm."""
    far = centres[:, None] + size / 2 - cuts
    share = (far / size).clip(0, 1)
    return share, share * (far - share * size / 2)


def _bearing(unit: InPlan, e_L: Values, e_B: Values) -> Values:
    """Each cell's share of the load, under a plane of pressures with no tension."""
    terms = np.array([np.ones(len(unit)), unit.real, unit.imag])
    products = (terms[:, None] * terms).reshape(9, -1).T
    load = np.array([np.ones(len(e_L)), *np.clip([e_L, e_B], -_INSIDE, _INSIDE)]).T[..., None]
    bears = np.ones((len(e_L), len(unit)), dtype=bool)
    for _ in range(_ROUNDS):
        section = (bears @ products).reshape(-1, 3, 3) + 1e-9 * np.eye(3)
        plane = np.linalg.solve(section, load)[..., 0] @ terms
        if (bears == (bears := plane > 0)).all():
            break
    return np.asarray(plane.clip(min=0))
