# A file that files/tables/ reads. Extend it with `{$ref: table, properties: {...}}`.
$ref: file
properties:
  sheet: {type: [string, integer], description: "The name of a workbook's sheet. Default: the largest."}
  encoding:
    type: string
    description: For text that is not UTF-8, Latin-1 or UTF-16 with a byte-order mark, its encoding, such as big5.
  decimal:
    enum: [".", ","]
    description: The decimal mark, where the file doesn't show whether 1.234 is a fraction.
  date_order:
    enum: [day-first, month-first]
    description: How to read 01/02/2026, where the file doesn't show it.
