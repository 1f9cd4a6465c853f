type: object
additionalProperties: false
description: How the target `catch` tests the forecasts of the catch on past weeks.
properties:
  backtest_from:
    type: string
    pattern: "^\\d{4}-\\d\\d-\\d\\d$"
    description: "A date in the first week that is forecast and scored. Default: the last third of the study, up to 52 weeks."
