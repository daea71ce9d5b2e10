# Compares the growth of seedlings under several kinds of light.
library(stats)

#' Bootstrap an interval for the mean
#'
#' @param values A numeric vector, which may hold missing values.
#' @param level The share of resampled means that the interval covers.
#' @return The lower and the upper bound.
mean_interval <- function(values, level = 0.95, rounds = 2000L) {
  values <- values[!is.na(values)]
  if (length(values) < 2) {
    warning("too few values: ", length(values), "\n")
    return(c(NA_real_, NA_real_))
  }
  means <- vapply(seq_len(rounds), \(i) mean(sample(values, replace = TRUE)), numeric(1))
  margin <- (1 - level) / 2
  unname(stats::quantile(means, c(margin, 1 - margin)))
}

`%or%` <- function(value, fallback) if (is.null(value)) fallback else value

read_trial <- function(path = NULL) {
  trial <- read.csv(path %or% r"(data\seedlings.csv)", check.names = FALSE)
  trial$light <- factor(trial$light, levels = c("shade", "lamp", 'sun'))
  trial$growth <- trial$`final height` - trial[["first height"]]
  trial[trial$growth >= 0 & trial$day %in% 10:14, ]
}

trial <- read_trial()
groups <- trial$growth |> split(trial$light)

for (name in names(groups)) {
  bounds <- mean_interval(groups[[name]])
  if (anyNA(bounds)) next
  cat(sprintf("%-6s %5.1f to %5.1f mm\n", name, bounds[1], bounds[2]))
}

model <- lm(growth ~ light + I(water^2), data = trial)
if (summary(model)$r.squared < 1e-2) {
  message("The model explains almost nothing.")
}
