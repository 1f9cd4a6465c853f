# Rscript glmmtmb.R QUESTION.json ANSWER.json: a negative binomial model with an effect of each week,
# a lasting effect of each trap and an AR(1) effect within it, and each trap's next week.
suppressPackageStartupMessages(library(glmmTMB))
files <- commandArgs(trailingOnly = TRUE)
given <- jsonlite::read_json(files[1], simplifyVector = TRUE)
rows <- data.frame(given[c("week", "trap", "count", "exposure")], weight = 1)
# AR(1) takes each level of a factor for a step, so a week with no inspection gets a weightless row.
for (week in setdiff(0:max(rows$week), rows$week)) rows[nrow(rows) + 1, ] <- c(week, 0, 0, 1, 0)
rows <- transform(rows, week = factor(week), trap = factor(trap), series = factor(trap))

time <- system.time({
  fit <- glmmTMB(
    count ~ offset(log(exposure)) + (1 | week) + (1 | trap) + ar1(week + 0 | series),
    rows,
    weights = weight,
    family = nbinom2,
    control = glmmTMBControl(parallel = 1)
  )
  spread <- VarCorr(fit)$cond
  kept <- attr(spread$series, "correlation")[1, 2]
  effects <- ranef(fit, condVar = FALSE)$cond
  next_week <- effects$trap[, 1] + kept * effects$series[, ncol(effects$series)]
})
sd_of <- function(term) unname(attr(spread[[term]], "stddev")[1])
answer <- list(
  cpu = time[["user.self"]] + time[["sys.self"]],
  converged = fit$fit$convergence == 0,
  week_sd = sd_of("week"),
  lasting_sd = sd_of("trap"),
  passing_sd = sd_of("series"),
  kept = kept,
  size = sigma(fit),
  next_week = next_week
)
jsonlite::write_json(answer, files[2], auto_unbox = TRUE, digits = NA)
