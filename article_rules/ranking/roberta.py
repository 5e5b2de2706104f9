"""The two pretrained models of `--lm`, and their download."""

import sys
from dataclasses import dataclass
from pathlib import Path

from huggingface_hub import hf_hub_download, try_to_load_from_cache

from article_rules.errors import ArticlesError

FILES = ("config.json", "merges.txt", "model.safetensors", "tokenizer.json", "vocab.json")


class DownloadError(ArticlesError):
    """A model that is neither on this machine nor to be had."""


@dataclass(frozen=True, slots=True)
class Roberta:
    name: str
    revision: str
    """An adapter fits these weights alone."""
    size: str
    layers: int
    """Those above are left out."""
    masked: bool
    """It reads a sentence with a mask in the place of each article, and not as written."""
    room: float
    """It is asked only where the chance that the article is wrong is at least this."""
    cautious: bool
    """After it, a writer's other errors make the advice no bolder, which spares false alarms."""
    adapter: str
    """The shipped one."""

    def folder(self) -> Path:
        """Once it is whole, the network is never asked again."""
        name, revision = self.name, self.revision
        cached = [try_to_load_from_cache(name, file, revision=revision) for file in FILES]
        if all(isinstance(path, str) for path in cached):
            return Path(str(cached[0])).parent
        print(f"Downloading {name} ({self.size}) from huggingface.co, once.", file=sys.stderr)
        try:
            paths = [hf_hub_download(name, file, revision=revision) for file in FILES]
        except Exception as error:  # The client passes on those of whichever HTTP library it uses.
            raise DownloadError(
                f"{name} cannot be downloaded: {str(error).partition(chr(10))[0]}"
                f" Connect to the internet, free {self.size} and run this again, or leave out --lm."
            ) from error
        return Path(paths[0]).parent


BASE = Roberta(
    "FacebookAI/roberta-base",
    "e2da8e2f811d1448a5b465c236feacd80ffbac7b",
    "500 MB",
    layers=12,
    masked=False,
    room=0.03,
    cautious=False,
    adapter="adapter.safetensors",
)
LARGE = Roberta(
    "FacebookAI/roberta-large",
    "722cf37b1afa9454edce342e7895e588b6ff1d59",
    "1.4 GB",
    layers=22,
    masked=True,
    room=0.1,
    cautious=True,
    adapter="adapter-large.safetensors",
)
