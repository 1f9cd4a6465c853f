# Every key of a study, with its default. `$ref: name` stands for name.yaml in this folder.
type: object
additionalProperties: false
required: [study]
properties:
  study:
    type: string
    pattern: "^[A-Za-z0-9][A-Za-z0-9_-]{0,63}$"
    description: The study's name, in letters, digits, - and _. Results go to results/<study>/.
  mirror:
    type: string
    description: A folder to search, by file name and checksum, before any download.
  simulated:
    type: boolean
    default: false
    description: Mark every output as simulated. Files from `simulate` set this by themselves.
  traps: {$ref: traps}
  weather: {$ref: weather}
  treatments: {$ref: treatments}
  cases: {$ref: cases}
  sites: {$ref: sites, default: {}}
  areas: {$ref: areas}
  occupancy: {$ref: occupancy, default: {}}
  capacity: {$ref: capacity, default: {}}
  ovitraps: {$ref: ovitraps, default: {}}
  catch: {$ref: catch, default: {}}
  compare: {$ref: compare, default: {}}
  decisions: {$ref: decisions, default: {}}
  replication: {$ref: replication, default: {}}
  report: {$ref: report, default: {}}
  deposit: {$ref: deposit, default: {}}
  simulate:
    type: object
    additionalProperties: false
    default: {}
    description: The cities behind files that are named by the key `simulated`.
    properties:
      occupancy: {$ref: simulate_occupancy, default: {}}
      capacity: {$ref: simulate_capacity, default: {}}
      ovitraps: {$ref: simulate_ovitraps, default: {}}
