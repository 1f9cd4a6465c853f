# What `run` and `init` print, and the comments of the study file that `init` writes.
terminal:
  planning: Working out what to build
  done: "Done: {steps:,} {steps:step|steps} (100%) in {time}."
  up_to_date: "Nothing to be done: the results are up to date."
  interrupted: Interrupted. Give the same command again to go on from here.
  headline: "WARNING: {text} This can change the headline numbers."
  warning: "WARNING: {text}"
  more_warnings: "The log ends with {count:,} more {count:warning|warnings}."
  notes: "The log ends with {count:,} {count:note|notes} on what was assumed or left out."
  results: "Results are in {folder}"
  simulated_results: "Results, from simulated data, are in {folder}"
  bulletin: "The week's bulletin: {path}"
  field_sheet: "The crews' sheet (private): {path}"
  report: "The full report: {path}"
  replication: "The papers' claims: {path}"
  deposit: "Data and code for a paper: {path}"
  quality: "The quality of the data: {path}"
  cities: "The cities are compared in {folder}"
  error: "ERROR: {text}"
  more_errors: "The log has {count:,} more {count:error|errors} than these."
  step_failed: "The step “{step}” failed: {cause}"
  no_message: it was stopped, or ran out of memory or time. If memory is short, try --cores 1.
  stopped: The run was stopped before it finished.
  unknown_target: "There is no target “{asked}”."
  nearest_target: "Did you mean {target}?"
  targets: "The targets are {targets}. See {run} --help"
  study_as_target: "A study file goes after --configfile, as in: {run} bulletin --configfile {asked}"
  unknown_path: "No step makes {asked}. Check the path in docs/outputs.md, and name its study's file with --configfile. This run has: {studies}."
  log: "Full log: {log}"
# The bar's name for a job, by the first word of its log's path. English uses the rule's message.
stage:
  downloads: Downloading data
  simulated: Simulating a city
  intake: Reading the exports
  occupancy: Fitting occupancy models
  capacity: Estimating carrying capacity
  catch: Testing the catch forecast
  compare: Comparing models
  control: Measuring the effect of control
  decisions: Working out indices and priorities
  replication: Checking the papers' claims
  figures: Drawing figures
  tables: Making tables
  bulletin: Writing the bulletin
  report: Writing the report
  other: Preparing results
# What a user may type for a target, so that the error can name it.
target_words:
  bulletin: field-sheet
  intake: quality
  decisions: traps, indices
  catch: forecast
  control: treatments
  all: everything
  report: summary, deposit
help:
  commands: |-
    aedesflow turns a city's Aedes aegypti trap exports into a weekly bulletin and a report.

    To start, write a study file from your exports:
      {init} exports/ --study my-city
    Then, each week:
      {run} bulletin --configfile my-city.yaml

    For more:
      {init} --help
      {run} --help
      aedesflow --version
  run: |-
    usage: {run} [TARGET ...] [--configfile STUDY.yaml] [OPTION ...]

    Builds what is missing or out of date in results/<study>/. With no study file, it builds a
    simulated city. To write a study file: {init} --help

    Targets, which go before --configfile:
      bulletin      the week's bulletin and the crews' sheet
      intake        the inspections, and a page on the quality of the data
      report        the full report, and deposit.zip for a paper
      decisions     indices, rankings, campaigns and numbers of traps
      catch         a test of the catch forecast on past weeks
      control       the effect of treatments
      occupancy     the occupancy models of Mores
      capacity      the carrying capacity models of Lana
      replication   which of the papers' claims hold
      all           all of the above (the default)
      compare, sbc, cities, notebooks   see docs/outputs.md

    Options:
      --configfile FILE    the study file
      --config KEY=VALUE   override one of its keys
      --cores N            how many cores to use (default: all)
      --dry-run, -n        list the steps, and run none
      --profile slurm      run the steps as jobs on a Slurm cluster
      --full-log           show Snakemake's log in place of the progress bar

    Any other option goes to Snakemake. To list those: {run} --full-log --help
  init: Look at trap exports and write a study file.
  files: a file, folder or pattern
  study: "the study's name (default: from the first FILE)"
  output: "where to write (default: STUDY.yaml)"
  language: "of the study file, the results' pages and the terminal (default: the system's)"
init:
  looking: Looking at the columns
  reading: Reading the inspections
  found: "{inspections:,} inspections, counting {kind}, in the weeks from {first:when} to {last:when}. {rows}"
  note: "NOTE: {text}"
  next: "Wrote {file}. Next: {run} bulletin --configfile {quoted}"
  edit: "{obstacle} Wrote {file}: edit it before running it."
study_file:
  to_do: "TO DO: {obstacle}"
  study: "results go to results/{name}/"
  language: "of the pages and the terminal: {languages}"
  title: My City
  title_is: the pages' heading
  files: Files, folders or patterns, from the working directory. In an overlap the later wins.
  columns: The export's name for each column. Usual names are recognised without a line here.
  name: NAME
  column_date: or year and week
  column_count: the mosquitoes or eggs found
  column_trap: "optional: the trap's id"
  column_latitude: optional, with longitude
  column_longitude: optional, with latitude
  column_area: "optional: the neighbourhood"
  column_status: "optional: whether the visit was made"
  kind: adults or eggs
  holds: "what the exports have: of coordinates, site, area and trap"
  date_order: or month-first
  weeks: if numbered weeks run from Monday to Sunday
  exposure_days: if traps are out for a fixed time, such as one night
  crs: only for coordinates that are not degrees
  repeated_rows: if one catch may take several rows
  first_date: there is a last_date too
  sites: "One of: {choices}."
  weather: Daily or hourly temperature brings carrying capacity; for eggs, rain is needed too.
  rain: or [temperature, rain]
