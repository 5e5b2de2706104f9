"""Precision and recall from counts."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Tally:
    """A figure is None where it would divide by nothing."""

    right: int = 0
    proposed: int = 0
    gold: int = 0

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(
            self.right + other.right, self.proposed + other.proposed, self.gold + other.gold
        )

    @property
    def precision(self) -> float | None:
        return self.right / self.proposed if self.proposed else None

    @property
    def recall(self) -> float | None:
        return self.right / self.gold if self.gold else None

    def f(self, beta: float) -> float | None:
        weighted = self.proposed + beta**2 * self.gold
        return (1 + beta**2) * self.right / weighted if weighted else None
