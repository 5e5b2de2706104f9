"""`python -m article_rules` is the `articles` command."""

from article_rules.cli.main import main

if __name__ == "__main__":
    main()
