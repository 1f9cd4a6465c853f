type: object
additionalProperties: false
description: What was done against mosquitoes, where and when, for the target `control`.
required: [files]
properties:
  files:
    $ref: table
    type: [string, object, array]
    minItems: 1
    items: {$ref: table}
    description: "A file, folder or pattern, or a list of them. A row has a date, an action, and an area, a trap, or a point and radius."
  columns:
    type: object
    additionalProperties: false
    default: {}
    description: The columns' names, where they are not plain ones in English, Portuguese or Spanish.
    properties:
      date: {type: string, description: "The day of the treatment, or its first day."}
      end_date: {type: string, description: "The last day of a treatment that went on for a period."}
      action: {type: string, description: "What was done. Each kind gets its own estimate."}
      area: {type: string, description: "The area that was treated."}
      trap: {type: string, description: "The trap at which, or round which, it was done."}
      latitude: {type: string, description: "The middle of a treated circle, in degrees."}
      longitude: {type: string, description: "The middle of a treated circle, in degrees."}
      radius_metres: {type: string, description: "The radius treated round the point or the trap."}
