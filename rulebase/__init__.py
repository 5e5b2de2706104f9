"""The shipped rule base, models and tables: see README.md beside this file."""
