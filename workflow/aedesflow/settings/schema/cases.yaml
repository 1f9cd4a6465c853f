type: object
additionalProperties: false
description: Dengue cases, which the bulletin shows beside the traps' index.
required: [files]
properties:
  files:
    $ref: table
    type: [string, object, array]
    minItems: 1
    items: {$ref: table}
    description: InfoDengue's export, or tables of dates and cases. A file, folder or pattern, or a list of them.
  columns:
    type: object
    additionalProperties: false
    default: {}
    description: The columns' names, where they are not InfoDengue's or plain ones such as date and cases.
    properties:
      date: {type: string, description: "A day, or an epidemiological week such as 202611."}
      cases: {type: string, description: The number of cases on that day or in that week.}
