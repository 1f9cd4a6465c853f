# An R workspace shaped like PAMosqData.RData, which holds no dates.
$ref: file
properties:
  first_week:
    type: string
    pattern: "^(19|20)[0-9]{2}-[0-9]{2}-[0-9]{2}$"
    description: "A day in the first week, as YYYY-MM-DD. Default: 2012-09-23, as in Mores 2020."
