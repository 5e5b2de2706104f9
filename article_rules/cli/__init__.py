"""The `articles` command, one module a subcommand."""
