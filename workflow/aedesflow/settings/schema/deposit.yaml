type: object
additionalProperties: false
description: The file results/<study>/deposit.zip, to publish beside a paper.
properties:
  trap_locations:
    type: boolean
    default: false
    description: Put in where each trap stands, so that the results which need that can be rebuilt. They stand at people's homes.
