"""The factor on a combination's loads at which the structure buckles."""

import math
from functools import cached_property

from calcdoc.analysis.frames.modes import Buckling, buckling_modes, is_stable
from calcdoc.analysis.frames.results import Solution
from calcdoc.analysis.frames.solver import NOMINAL, Solver, Stiffness
from calcdoc.analysis.frames.ties import Slack


class CriticalFactor:
    """Of a first-order solution. Whether it is above a limit is much quicker to find than it is."""

    def __init__(self, solver: Solver, solution: Solution, stiffness: Stiffness = NOMINAL) -> None:
        self._solver, self._solution, self._stiffness = solver, solution, stiffness
        self.at_least, self.at_most = 0.0, math.inf

    @cached_property
    def slack(self) -> Slack:
        return self._solver.slack_when_swaying(self._solution)

    @cached_property
    def mode(self) -> Buckling | None:
        tension, slack = self._solution.tension, self.slack
        modes = buckling_modes(
            self._solver, tension, slack, 1, self._stiffness, above=self.at_least
        )
        self.at_least = self.at_most = modes[0].factor if modes else math.inf
        return modes[0] if modes else None

    @property
    def value(self) -> float:
        return self.mode.factor if self.mode else math.inf

    def exceeds(self, limit: float) -> bool:
        if self.at_least <= limit < self.at_most:
            tension = limit * self._solution.tension
            if is_stable(self._solver, tension, self.slack, self._stiffness):
                self.at_least = math.nextafter(limit, math.inf)
            else:
                self.at_most = limit
        return self.at_least > limit
