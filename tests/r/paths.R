# Degradation paths through FALLING (f) and RISING (r) of tests/path_samples.py.
# L is ln(life) at 40 C, B is in kelvin, and u is the time in lives.
library(nlme)
options(digits = 10)
show <- function(label, value) cat(label, ":", format(unname(unlist(value))), "\n")
readings <- function(celsius, t, y) {
  celsius <- rep(celsius, each = 3)
  t <- rep(t, each = 3)
  data.frame(
    y, t, x = 1 / (celsius + 273.15) - 1 / 313.15,
    cell = factor(paste(celsius, t)), id = factor(paste(celsius, 1:3))
  )
}
ovens <- rep(c(70, 85, 100), each = 4)
hours <- c(200, 600, 1400, 2800, 60, 200, 450, 900, 24, 70, 150, 300)
f <- readings(c(23, ovens), c(0, hours), c(
  402, 398, 395,
  340, 347, 354, 283, 289, 288, 209, 214, 218, 119, 110, 114,
  332, 326, 335, 282, 268, 279, 204, 194, 201, 110, 121, 110,
  346, 338, 340, 277, 269, 277, 204, 219, 214, 127, 120, 108
))
r <- readings(ovens, hours, c(
  17.2, 17.5, 16.8, 30.7, 30.3, 29.1, 42.8, 45.2, 41.2, 55.4, 58.2, 56.3,
  18.8, 14.5, 15.7, 34.1, 28.9, 29.8, 48.5, 39.7, 41.6, 65.4, 51.1, 53.5,
  18.9, 18.7, 18.4, 34.2, 32.5, 31.7, 47.1, 44.2, 45.5, 59.5, 58.2, 55.2
))
u <- function(t, x, L, B) t / exp(L + B * x)
lives <- function(fit) exp(c(coef(fit)["L"], suppressMessages(confint(fit, "L", level = 0.9))))
path <- function(name, formula, data, ..., logged = FALSE) {
  fit <- nls(formula, data, list(L = 10, B = 9600, ...))
  show(name, c(logLik(fit) - logged * sum(log(data$y)), coef(fit)["B"], lives(fit)))
}

cat("\ntests/models/paths/test_model.py: log-likelihood, B, life, lower, upper\n")
stretched <- y ~ a * 2^-(u(t, x, L, B)^g)
path("logistic", y ~ a / (1 + u(t, x, L, B)^g), f, a = 390, g = 1)
path("stretched", stretched, f, a = 390, g = 0.8)
path("drifting", y ~ a * (1 - u(t, x, L, B)^g / 2), f, a = 390, g = 0.6)
path("first_order", log(y) ~ a - log(2) * u(t, x, L, B), f, a = 6, logged = TRUE)
path("root_time", log(y) ~ a - log(2) * sqrt(u(t, x, L, B)), f, a = 6, logged = TRUE)
path("saturating", y ~ s * (1 - (1 - 50 / s)^(u(t, x, L, B)^g)), r, s = 90, g = 0.6)
path("power", log(y) ~ log(50) + g * log(u(t, x, L, B)), r, g = 0.5, logged = TRUE)

withdrawal <- nlme(
  y ~ a * 2^-((t / exp(L + B * x))^g) + w, f, fixed = a + L + B + g ~ 1, random = w ~ 1 | cell,
  start = c(a = 391, L = 10, B = 9560, g = 0.84), method = "ML"
)
show("withdrawal effect: log-likelihood, a, g", c(logLik(withdrawal), fixef(withdrawal)[c("a", "g")]))
show("its variance, and the error's", VarCorr(withdrawal)[, "Variance"])
means <- aggregate(y ~ t + x, f, mean)
of_means <- nls(stretched, means, list(L = 10, B = 9600, a = 390, g = 0.8))
show("means: life, lower, upper", lives(of_means))
show("means: standard errors of B, g, a", coef(summary(of_means))[c("B", "g", "a"), 2])
specimen <- lme(log(y) ~ log(t) + x, r, ~ 1 | id, method = "ML")
show("specimen effect: log-likelihood, slopes", c(logLik(specimen) - sum(log(r$y)), fixef(specimen)[2:3]))
show("its variance and the error's, ML", VarCorr(specimen)[, "Variance"])
show("by REML", VarCorr(update(specimen, method = "REML"))[, "Variance"])

cat("\nthe tests of trend, temperature, bend and specimen labels\n")
show("trend", 2 * (logLik(withdrawal) - logLik(lme(y ~ 1, f, ~ 1 | cell, method = "ML"))))
one_rate <- nls(y ~ a * 2^-((t / exp(L))^g), means, list(L = 7, a = 400, g = 0.3))
show("temperature effect: p", anova(one_rate, of_means)[2, "Pr(>F)"])
logs <- aggregate(cbind(ly = log(y)) ~ t + x, r, mean)
show("bend: t, two-sided p", coef(summary(lm(ly ~ log(t) + x + I(x^2), logs)))[4, 3:4])
show("labels: p", anova(lm(y ~ cell, r), lm(y ~ cell + id, r))[2, "Pr(>F)"])
