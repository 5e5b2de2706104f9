"""Corrects English articles (a, an, the, none) and teaches why."""
