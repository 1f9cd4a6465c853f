# Mores et al. (2020) from the authors' own data, which they give on request.
# Untried on the real file. docs/methods/data.md has the steps.
study: mores2020
report: {title: Porto Alegre (Mores 2020)}
traps:
  rdata: PAMosqData.RData # in the folder that you run from
occupancy:
  checks: {same_city: true}
