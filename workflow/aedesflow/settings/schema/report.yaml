type: object
additionalProperties: false
description: The page results/<study>/report.html.
properties:
  language:
    enum: [en, es, pt]
    default: en
    description: English, Latin American Spanish or Brazilian Portuguese.
  title:
    type: string
    minLength: 1
    maxLength: 200
    description: "The pages' heading, such as the city's name. Default: the study's name, so that `porto-alegre` gives Porto Alegre."
  trap_locations:
    type: boolean
    default: false
    description: Show where traps stand, in maps and lists. They stand at people's homes.
