"""What a model says: its formulas, covariates and priors."""
