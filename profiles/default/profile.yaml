# Applies to every run, and overrides a cluster's profile: set no cores or resources here.
keep-going: true
rerun-incomplete: true
# The other scheduler starts a solver for each job, which takes longer than many jobs do.
scheduler: greedy
