"""Bring a rule base to the newest schema. Slow to import: the matcher does so only at need."""

import shutil
from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import URL, Connection, Engine, NullPool, create_engine
from sqlalchemy.exc import DBAPIError

from article_rules import shipped
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing


def engine(path: Path) -> Engine:
    return create_engine(URL.create("sqlite", database=str(path)), poolclass=NullPool)


def upgrade(connection: Connection) -> None:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(shipped.migrations_folder()).replace("%", "%%"))
    command.upgrade(config, "head")


def migrate(path: Path) -> None:
    """Upgrade a copy, and only then put it in the original's place."""
    try:
        with replacing(path) as copy:
            shutil.copyfile(path, copy)
            with engine(copy).begin() as connection:
                upgrade(connection)
    except (ArticlesError, DBAPIError, OSError) as error:
        cause = error.orig if isinstance(error, DBAPIError) else error
        raise ArticlesError(
            f"{path}: this rule base is from an older release and could not be upgraded ({cause})."
            " It is unchanged. Copy it to a folder that you can write to, or build it again."
        ) from error
