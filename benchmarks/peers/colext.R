# Rscript colext.R QUESTION.json ANSWER.json: Model I by maximum likelihood.
suppressPackageStartupMessages(library(unmarked))
files <- commandArgs(trailingOnly = TRUE)
given <- jsonlite::read_json(files[1], simplifyVector = TRUE)

# A column for each week and trap slot. Traps are exchangeable, so the positive ones go first.
sites <- nrow(given$traps)
weeks <- ncol(given$traps)
slots <- max(given$traps)
week <- rep(seq_len(weeks), each = slots)
slot <- matrix(rep(seq_len(slots), weeks), sites, weeks * slots, byrow = TRUE)
y <- ifelse(slot <= given$traps[, week], 1L * (slot <= given$positive[, week]), NA)
by_week <- function(values) matrix(values, sites, weeks, byrow = TRUE)
angle <- 2 * pi * given$tau
frame <- unmarkedMultFrame(
  y,
  numPrimary = weeks,
  yearlySiteCovs = list(cosine = by_week(cos(angle)), sine = by_week(sin(angle)))
)

# The first guess is aedesflow's.
detection <- qlogis(min(2 * sum(given$positive) / sum(given$traps), 0.8))
starts <- c(0, -2, 0, 0, -2, 0, 0, detection)
search <- function(...) colext(~1, ~ cosine + sine, ~ cosine + sine, ~1, frame, ...)
time <- system.time(first <- search(starts = starts))
# optim stops once a step gains under 1e-8 of the log-likelihood, which in a large city is short of
# the maximum. The time is that of the defaults, and the answer is that of searching on.
fit <- search(starts = unname(coef(first)), control = list(reltol = 1e-14))
answer <- list(
  cpu = time[["user.self"]] + time[["sys.self"]],
  log_likelihood = -fit@negLogLike,
  first_log_likelihood = -first@negLogLike,
  first_estimates = unname(coef(first)),
  estimates = unname(coef(fit)),
  standard_errors = unname(SE(fit))
)
jsonlite::write_json(answer, files[2], auto_unbox = TRUE, digits = NA)
