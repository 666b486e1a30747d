# Least squares on one time an oven, or on one mean a withdrawal.
options(digits = 10)
show <- function(label, value) cat(label, ":", format(unname(unlist(value))), "\n")
line <- function(celsius, hours) lm(log(hours) ~ x, data.frame(x = 1 / (celsius + 273.15), hours))
at <- function(celsius) data.frame(x = 1 / (celsius + 273.15))
band <- function(fit, celsius, kind = "confidence") exp(predict(fit, at(celsius), interval = kind, level = 0.9))

cat("\ntests/assessment/test_threshold_times.py and tests/test_papers.py\n")
fender <- line(c(80, 90, 100, 110, 120), c(727.5, 433.8, 136.1, 97.9, 50))
show("fender: intercept, slope", coef(fender))
show("fender at 20 C: estimate, lower, upper", band(fender, 20))
show("fender at 20 C: lower prediction bound", band(fender, 20, "prediction")[2])
ovens <- c(130, 120, 110, 100, 90, 80)
hours <- c(100, 205, 400, 760, 1350, 2250)
x <- 1000 / (ovens + 273.15)
show("bend: t", coef(summary(lm(log(hours) ~ x + I(x^2))))[3, 3])
show("bend: lower bound at 60 C of all ovens", band(line(ovens, hours), 60)[2])
show("bend: of the three coolest", band(line(ovens[4:6], hours[4:6]), 60)[2])
show("propellant, years", band(line(c(60, 70, 80, 90), 24 * c(21, 6.67, 1.67, 0.42)), 20) / 8766)

fkm <- data.frame(
  x = 1 / (rep(c(70, 100, 130), each = 3) + 273.15), t = 730.5 * c(2, 4, 6),
  y = c(14.7, 16.1, 19.3, 17.3, 21.7, 25.3, 25.4, 31.4, 35.7)
)
law <- lm(log(y) ~ log(t) + x, fkm)
crossing <- function(column) exp(uniroot(function(log_t) {
  predict(law, cbind(at(25), t = exp(log_t)), interval = "confidence", level = 0.9)[column] - log(60)
}, c(5, 30), tol = 1e-12)$root)
show("FKM-1 at 25 C: lower, upper", c(crossing(3), crossing(2)))
bent <- update(law, . ~ . + I(x^2))
show("FKM-1: p of lack of fit", anova(bent, update(bent, . ~ . + I(fitted(law)^2) + log(t):x))[2, "Pr(>F)"])

cat("\ntests/assessment/test_profile_bounds.py\n")
celsius <- seq(0, 110, 5)
share <- exp(-celsius / 9) / sum(exp(-celsius / 9))
show("23 temperatures: estimate, lower, upper", 1 / colSums(share / band(fender, celsius)))

cat("\nthe tests of comparisons\n")
vendors <- list(
  A = c(9100, 3700, 1650, 690, 340), B = c(4000, 2050, 1020, 560, 300), C = c(8200, 3600, 1400, 700, 300)
)
lines <- lapply(vendors, function(hours) line(c(70, 80, 90, 100, 110), hours))
lives <- lapply(lines, predict, at(40), se.fit = TRUE)
for (name in names(lines)) show(paste(name, "at 40 C: estimate, lower"), band(lines[[name]], 40)[1:2])
ratio <- function(a, b, pairs) {
  exp(a$fit - b$fit + c(0, -1, 1) * qt(1 - 0.025 / pairs, 3) * sqrt(a$se.fit^2 + b$se.fit^2))
}
for (pair in list(c("A", "C"), c("A", "B"), c("C", "B"))) {
  show(paste(pair[1], "/", pair[2], "of three pairs"), ratio(lives[[pair[1]]], lives[[pair[2]]], 3))
}
show("A / B alone", ratio(lives$A, lives$B, 1))
gap <- coef(lines$A) - coef(lines$B)
show("A and B cross at, C", -gap[2] / gap[1] - 273.15)

cat("\ntests/models/planning/test_trial.py and tests/models/test_ratios.py\n")
show("power of the t test", 1 - pt(qt(0.95, 2), 2, ncp = log(3) / (0.1 * sqrt(6.3))))
show("pnorm(1), pnorm(3)", pnorm(c(1, 3)))
