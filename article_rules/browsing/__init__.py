"""Looking into the rule bases without a text: nouns, rules and totals."""
