type: object
additionalProperties: false
description: How the target `replication` tests whether sites ever become empty.
properties:
  control_cities:
    type: integer
    minimum: 19
    maximum: 1000
    default: 39
    description: The simulated cities, never empty anywhere, with which the study is compared. A test at the 5% level takes at least 19.
