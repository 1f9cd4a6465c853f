# One file. Extend it with `{$ref: file, properties: {...}}` to add keys on how to read it.
type: [string, object]
description: A path, or a mapping with one of path, url and simulated.
additionalProperties: false
if: {type: object}
then:
  description: Give exactly one of path, url and simulated.
  oneOf: [{required: [path]}, {required: [url]}, {required: [simulated]}]
properties:
  path: {type: string, description: "A file, a folder or a pattern such as exports/*.csv."}
  url: {type: string, pattern: "^https?://", description: An http or https address to download.}
  sha256: {type: string, pattern: "^[0-9a-f]{64}$", description: The download's SHA-256 checksum.}
  expect:
    type: object
    additionalProperties: false
    description: For a downloaded table with no fixed checksum, its shape.
    properties:
      rows: {type: integer, minimum: 1, description: The number of rows.}
      sums:
        type: object
        additionalProperties: {type: number}
        description: The total of each named column.
  simulated:
    type: string
    pattern: "^(occupancy|capacity|ovitraps)/[a-z_-]+\\.[a-z]+$"
    description: A file of a simulated city, such as occupancy/traps.csv.
  credit: {type: string, minLength: 1, description: "Who made or published the file, for the deposit."}
  licence: {type: string, minLength: 1, description: "The terms on which it may be shared, such as CC-BY-4.0, for the deposit."}
