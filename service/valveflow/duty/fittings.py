"""The resistance of pipe fittings, by Crane TP-410."""

from typing import NamedTuple

# Halfway between the sizes at which Crane's figures for a butterfly valve change: 8 and 10 in, 14 and 16 in.
MIDDLE_SIZES = (0.225, 0.375)  # m


class Fitting(NamedTuple):
    """A type of pipe fitting and its resistance.

    Its K is `k`, or `diameters` times the friction factor of its bore in fully turbulent flow.
    """

    name: str
    diameters: float = 0
    k: float = 0
    when_larger: tuple[float, float] | None = None  # `diameters` from DN250, and from DN400

    def diameters_at(self, size: float) -> float:
        """Its equivalent length in a pipe of this size in m, as a number of diameters."""
        if not self.when_larger or size < MIDDLE_SIZES[0]:
            return self.diameters
        return self.when_larger[size >= MIDDLE_SIZES[1]]


FITTINGS = {
    "entrance": Fitting("Sharp entrance from a vessel", k=0.5),
    "exit": Fitting("Exit into a vessel", k=1),
    "elbow_90": Fitting("Standard elbow, 90°", 30),
    "elbow_45": Fitting("Standard elbow, 45°", 16),
    "mitre_90": Fitting("Mitre bend, 90°", 60),
    "tee_run": Fitting("Tee, flow through the run", 20),
    "tee_branch": Fitting("Tee, flow through the branch", 60),
    "gate": Fitting("Open gate valve", 8),
    "ball": Fitting("Open full-bore ball valve", 3),
    "globe": Fitting("Open globe valve", 340),
    "butterfly": Fitting("Open butterfly valve, centred shaft", 45, when_larger=(35, 25)),
    "butterfly_offset": Fitting("Open butterfly valve, double offset", 74, when_larger=(52, 43)),
    "butterfly_triple_offset": Fitting("Open butterfly valve, triple offset", 218, when_larger=(96, 55)),
    "swing_check": Fitting("Swing check valve", 100),
    "lift_check": Fitting("Lift check valve", 600),
}
