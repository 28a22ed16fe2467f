"""What slack ties take from the stiffness of a structure, as a small problem between the ties."""

import numpy as np
from scipy.linalg.lapack import dpotrf

from calcdoc.analysis.frames.mesh import Mesh
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.tangent import Tangent
from calcdoc.analysis.frames.ties import Slack

# Ties that the rest replaces by less than this share of their stiffness cost too many digits here.
_FIRM = 1e-6
# The share of its stiffness that a slack tie keeps, so that any set of them can be tried.
_TRACE = 1e-9


class Slackening:
    """`taut` is the elastic stiffness with every tie, and `stiffness` that of each tie.

    All here is by tie. A tie's gap is how much it would have to shorten to be straight again.
    """

    def __init__(self, mesh: Mesh, taut: Tangent, stiffness: Array) -> None:
        self._taut, self.stiffness = taut, stiffness
        stretching = mesh.stretching(np.flatnonzero(mesh.is_tie))
        # How the freedoms move, and how the ends of each tie part, under a unit force along each.
        self.moved = taut.on_nodes(stretching)
        self._parting = self.moved @ stretching.T
        self._roots, self._identity = np.sqrt(stiffness), np.eye(len(stiffness))
        self._left = self._identity - self._parting * np.outer(self._roots, self._roots)

    @property
    def regained(self) -> Array:
        """What a unit gap in one tie adds to the force of each."""
        return np.asarray(self._left * np.outer(self._roots, self._roots))

    def is_firm(self, slack: Slack) -> bool:
        """Whether the structure is far from being a mechanism without those ties."""
        left = self._left[slack][:, slack]
        return not slack.any() or not dpotrf(left - _FIRM * np.eye(len(left)))[1]

    def without(self, slack: Slack) -> Tangent:
        return self._taut.softened(self.moved[slack], self._weights(slack))

    def flexibility(self, slack: Slack) -> Array:
        """How far the ends of the slack ties part under a unit force along each."""
        own = self._parting[slack][:, slack]
        return np.asarray(own + own @ self._weights(slack) @ own)

    def gaps(self, pulls: Array, slack: Slack) -> Array:
        """From the forces with every tie taut. Both may have an axis of states in front."""
        both = slack[..., :, None] & slack[..., None, :]
        left = self._left * both + self._identity * np.where(slack, _TRACE, 1)[..., None]
        found = np.linalg.solve(left, (-pulls * slack / self._roots)[..., None])
        return np.asarray(found[..., 0] / self._roots)

    def pulls(self, taut: Array, slack: Slack) -> Array:
        """The force of each tie or, for a slack one, that which it would have if it could push."""
        return np.asarray(
            taut - (self.gaps(taut, slack) * self.stiffness) @ self._parting * self.stiffness
        )

    def _weights(self, slack: Slack) -> Array:
        roots = self._roots[slack]
        return np.asarray(np.linalg.inv(self._left[slack][:, slack]) * np.outer(roots, roots))
