# Times R on the tables that dosetrend is timed on. Reads a job as JSON on standard input and
# writes the p-values and the least time of its rounds. Data frames are built outside the clock.
suppressPackageStartupMessages({ library(coin); library(jsonlite) })
job <- fromJSON(file("stdin"), simplifyVector = FALSE)

animals <- function(subtables, doses) {
  counts <- unlist(subtables)
  cells <- expand.grid(lesion = 0:1, dose = doses, stratum = seq_along(subtables))
  rows <- cells[rep(seq_along(counts), counts), ]
  rows <- rows[ave(rows$dose, rows$stratum, FUN = length) > 1, ]
  data.frame(dose = rows$dose, lesion = factor(rows$lesion, 1:0), stratum = factor(rows$stratum))
}

if (job$method == "coin") {
  inputs <- lapply(job$tests, animals, doses = unlist(job$doses))
  run <- function(data) {
    pvalue(independence_test(dose ~ lesion | stratum, data, alternative = "greater",
                             distribution = exact(algorithm = "shift")))
  }
} else {
  inputs <- lapply(job$tests, function(rows) do.call(rbind, lapply(rows, unlist)))
  run <- function(table) fisher.test(table, workspace = job$workspace)$p.value
}

seconds <- Inf
for (round in seq_len(job$rounds)) {
  start <- Sys.time()
  p <- vapply(inputs, function(input) as.numeric(run(input)), 0)
  seconds <- min(seconds, as.numeric(Sys.time() - start, units = "secs"))
}
cat(toJSON(list(p = p, seconds = unbox(seconds)), digits = NA))
