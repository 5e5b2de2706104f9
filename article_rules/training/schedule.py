"""How the learning rate of a pretrained model rises, stays and falls."""


def rate_share(step: int, steps: int, warm_steps: int, cooling: float) -> float:
    """`cooling` is the share of the steps, at the end, in which it falls to 0."""
    return min((step + 1) / warm_steps, 1, (1 - step / steps) / cooling)
