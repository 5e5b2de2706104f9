"""The winning rule to a reason and examples."""
