# Simulate a city, and ask unmarked, Stan and R itself what the tests ask aedesflow.
# README.md has the command.
suppressPackageStartupMessages(library(unmarked))
set.seed(1)
sites <- 120
weeks <- 156
by_week <- function(values) matrix(values, sites, weeks, byrow = TRUE)

# The middle day of each week, as a fraction of its year.
fraction_of_year <- function(starts) {
  middle <- as.POSIXlt(starts + 3)
  year <- middle$year + 1900
  (middle$yday + 1) / (365 + (year %% 4 == 0))
}
starts <- as.Date("2019-12-29") + 7 * (seq_len(weeks) - 1)
tau <- round(fraction_of_year(starts), 6)
wave <- function(peak, tau) cos(2 * pi * (tau - peak))

# Like a real city, it follows neither model: detection has hot spots, a season and long spells.
infested <- matrix(0, sites, weeks)
infested[, 1] <- rbinom(sites, 1, 0.6)
for (week in 2:weeks) {
  gain <- plogis(-1.6 + 1.0 * wave(0.05, tau[week - 1]))
  loss <- plogis(-1.8 + 1.2 * wave(0.6, tau[week - 1]))
  infested[, week] <- rbinom(sites, 1, ifelse(infested[, week - 1] == 1, 1 - loss, gain))
}
spells <- as.numeric(arima.sim(list(ar = 0.6), weeks, sd = 0.3))
detection <- plogis(rnorm(sites, -0.3, 0.7) + by_week(0.6 * wave(0.15, tau) + spells))
traps <- matrix(rbinom(sites * weeks, sample(1:6, sites, TRUE), 0.9), sites)
traps[1:10, 1:30] <- 0
traps[, 70:72] <- 0
positive <- matrix(rbinom(sites * weeks, traps, infested * detection), sites)

table <- data.frame(
  site = sprintf("S%03d", c(t(row(traps)))), week_start = starts, tau = tau,
  traps = c(t(traps)), positive = c(t(positive)), caution = "Simulated data"
)
file <- gzfile("tests/reference/simulated_city.csv.gz", "w", compression = 9)
write.csv(table[table$traps > 0, ], file, row.names = FALSE, quote = FALSE)
close(file)

# Model I by maximum likelihood. Traps are exchangeable, so the positive ones go first.
week_of <- rep(seq_len(weeks), each = max(traps))
slot <- matrix(seq_len(max(traps)), sites, length(week_of), byrow = TRUE)
frame <- unmarkedMultFrame(
  ifelse(slot <= traps[, week_of], 1L * (slot <= positive[, week_of]), NA),
  numPrimary = weeks,
  yearlySiteCovs = list(cs = by_week(cos(2 * pi * tau)), sn = by_week(sin(2 * pi * tau)))
)
best <- colext(~1, ~ cs + sn, ~ cs + sn, ~1, frame, control = list(reltol = 1e-14, maxit = 1000))

# The posteriors of Models I and II, by the benchmarks' Stan program.
cmdstan <- Sys.getenv("CMDSTAN")
scratch <- function(name) file.path(tempdir(), name)
run <- function(program, ...) stopifnot(system2(program, c(...)) == 0)
stopifnot(file.copy("benchmarks/peers/occupancy.stan", tempdir()))
run("make", "--directory", cmdstan, "STANCFLAGS=--O1", scratch("occupancy"))
posterior <- function(weekly) {
  given <- list(
    weeks = weeks, sites = sites, most_traps = max(traps), weekly = weekly, tau = tau,
    outcome = t(ifelse(positive > 0, 1, traps + 2)),
    hits = colSums(positive), misses = colSums((traps - positive) * (positive > 0))
  )
  jsonlite::write_json(given, scratch("data.json"), auto_unbox = TRUE, digits = NA)
  chains <- scratch(sprintf("chain-%d-%d.csv", weekly, 1:4))
  for (id in seq_along(chains)) {
    run(
      scratch("occupancy"), paste0("id=", id), "sample num_warmup=500 init=0.5 random seed=1",
      paste0("data file=", scratch("data.json")), paste0("output refresh=0 file=", chains[id])
    )
  }
  summary <- scratch(sprintf("summary-%d.csv", weekly))
  run(file.path(cmdstan, "bin/stansummary"), paste0("--csv_filename=", summary), chains)
  mixing <- read.csv(summary, comment.char = "#")
  mixing <- mixing[!grepl("__|root", mixing$name), ]
  each <- do.call(rbind, lapply(chains, read.csv, comment.char = "#"))
  draws <- list(psi1 = plogis(each$logit_psi1))
  for (rate in c("gamma", "epsilon")) {
    draws[[paste0("alpha_", rate)]] <- each[[paste0("alpha_", rate)]]
    draws[[paste0("cos_", rate)]] <- each[[sprintf("wave_%s.1", rate)]]
    draws[[paste0("sin_", rate)]] <- each[[sprintf("wave_%s.2", rate)]]
  }
  draws[[if (weekly) "mu_p" else "p"]] <- plogis(each$logit_p)
  draws$sd_logit_p <- each[["sd_logit_p.1"]]
  list(
    mean = lapply(draws, mean), sd = lapply(draws, sd), divergences = sum(each$divergent__),
    least_ess = min(mixing$ESS_bulk), largest_r_hat = max(mixing$R_hat)
  )
}

# Three plain forecasts of each of the last 52 weeks, made a week before.
fitted <- weeks - 52
pooled <- function(cells, week, span) rowSums(cells[, max(1, week - span):(week - 1), drop = FALSE])
past <- do.call(rbind, lapply(2:weeks, function(week) {
  city <- (sum(pooled(positive, week, 2)) + 0.5) / (sum(pooled(traps, week, 2)) + 1)
  own <- function(span) (pooled(positive, week, span) + 8 * city) / (pooled(traps, week, span) + 8)
  data.frame(
    week = week, traps = traps[, week], positive = positive[, week],
    city = city, short = own(4), long = own(26)
  )
}))
past <- past[past$traps > 0, ]
totals <- data.frame(week = seq_len(weeks), traps = colSums(traps), positive = colSums(positive))
season <- function(week) {
  angle <- 2 * pi * outer(tau[week], 1:2)
  cbind(cos(angle), sin(angle))
}
seasonal <- cbind(positive, traps - positive) ~ season(week)
full <- update(seasonal, ~ . + qlogis(city) + qlogis(short) + qlogis(long))
losses <- sapply((fitted + 1):weeks, function(now) {
  rows <- past[past$week == now, ]
  ahead <- function(formula, known) {
    predict(glm(formula, binomial, known[known$week < now, ]), rows, type = "response")
  }
  chances <- list(season = ahead(seasonal, totals), recent = rows$short, regression = ahead(full, past))
  sapply(chances, function(p) -sum(rows$positive * log(p) + (rows$traps - rows$positive) * log1p(-p)))
})

# How well each site's last catch ranks the next week's, in the same weeks.
catch <- positive / traps
last <- t(apply(catch, 1, function(x) c(0, x[!is.na(x)])[1 + cumsum(!is.na(x))]))
agreement <- sapply((fitted + 1):weeks, function(week) {
  cor(last[, week - 1], catch[, week], use = "complete.obs", method = "spearman")
})

# The expected infestation in the paper's 204 weeks, at the means of its Table 1.
published <- function(first, gamma, epsilon) {
  tau <- fraction_of_year(as.Date("2012-09-23") + 7 * (0:202))
  rate <- function(terms, tau) plogis(terms[1] + terms[2] * wave(terms[3], tau))
  step <- function(psi, tau) psi * (1 - rate(epsilon, tau)) + (1 - psi) * rate(gamma, tau)
  round(Reduce(step, tau, first, accumulate = TRUE), 6)
}

answers <- list(
  caution = "Simulated data",
  versions = list(
    R = format(getRversion()), unmarked = format(packageVersion("unmarked")),
    Stan = system2(file.path(cmdstan, "bin/stanc"), "--version", stdout = TRUE)
  ),
  design = list(sites = sites, weeks = weeks, inspections = sum(traps), positive = sum(positive)),
  colext = list(
    log_likelihood = -best@negLogLike, estimates = as.list(coef(best)), errors = as.list(SE(best))
  ),
  stan = list(I = posterior(0), II = posterior(1)),
  log_loss = as.list(rowSums(losses) / sum(traps[, -seq_len(fitted)])),
  last_catch_correlation = mean(agreement),
  published_psi = list(
    I = published(0.20, c(-1.36, -1.05, 0.53), c(-1.64, 2.91, 0.61)),
    II = published(0.63, c(-1.65, -0.90, 0.54), c(-3.55, 0.50, 0.73))
  )
)
jsonlite::write_json(
  answers, "tests/reference/simulated_city.json",
  auto_unbox = TRUE, digits = 10, pretty = TRUE
)
