"""The samplers: NUTS, and JAGS as in the paper."""
