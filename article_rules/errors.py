"""The one exception that bad input raises."""


class ArticlesError(Exception):
    """Something the user can mend. The message names the file, the cause and the cure."""
