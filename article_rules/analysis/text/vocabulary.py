"""The words that a tagger knows."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray


class Vocabulary(dict[str, int]):
    """The rank of each form, commonest first."""

    def __init__(self, forms: Sequence[str], capitalised: NDArray[np.bool_]) -> None:
        super().__init__(zip(forms, range(len(forms)), strict=True))
        self.capitalised = capitalised

    def usually_capitalised(self, form: str) -> bool:
        """Whether it keeps its capital in the middle of a sentence."""
        return form in self and bool(self.capitalised[self[form]])


NO_VOCABULARY = Vocabulary([], np.zeros(0, np.bool_))
