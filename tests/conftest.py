import os

import pytest
from hypothesis import HealthCheck, settings

# The models trained here are tiny: PyTorch's threads would only wait for each other.
os.environ.setdefault("OMP_NUM_THREADS", "1")

settings.register_profile(
    "repeatable",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("repeatable")


@pytest.fixture(scope="module")
def without_large_model():
    """Its download fails, so that no test needs 1.4 GB."""
    from article_rules.ranking import roberta

    find, download = roberta.try_to_load_from_cache, roberta.hf_hub_download

    def found(name, *arguments, **options):
        return None if name.endswith("large") else find(name, *arguments, **options)

    def downloaded(name, *arguments, **options):
        if name.endswith("large"):
            raise OSError("No connection.")
        return download(name, *arguments, **options)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(roberta, "try_to_load_from_cache", found)
        patch.setattr(roberta, "hf_hub_download", downloaded)
        yield


@pytest.fixture(autouse=True)
def isolated(tmp_path, monkeypatch):
    """Keep the developer's own `articles.db` and settings out of every test."""
    monkeypatch.chdir(tmp_path)
    # The search for a configuration ends at this empty one, wherever the test's folder is.
    (tmp_path.parent / "articles.toml").touch()
    for name in ("ARTICLES_RULES", "FORCE_COLOR", "COLUMNS"):
        monkeypatch.delenv(name, raising=False)
