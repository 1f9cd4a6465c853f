type: object
additionalProperties: false
description: Settings of the jags engine alone.
properties:
  adapt:
    type: integer
    minimum: 0
    maximum: 1000000
    default: 2000
    description: How many of the `warmup` iterations, at most, tune the samplers.
  thin:
    type: integer
    minimum: 1
    maximum: 1000
    default: 1
    description: Keep one iteration in this many, so that a chain runs for warmup + draws × thin.
