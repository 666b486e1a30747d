# Life distributions for MIXED (d) and COMPLETE of tests/models/lifetimes/lifetime_samples.py.
library(survival)
options(digits = 10)
show <- function(label, value) cat(label, ":", format(unname(unlist(value))), "\n")
lifetimes <- function(...) {
  d <- setNames(as.data.frame(matrix(c(...), ncol = 5, byrow = TRUE)), c("start", "end", "n", "C", "V"))
  d$S <- Surv(ifelse(d$start > 0, d$start, NA), ifelse(is.finite(d$end), d$end, NA), type = "interval2")
  transform(d, K = C + 273.15)
}
d <- lifetimes(
  9000, Inf, 6, 70, 10, 1800, 1800, 1, 90, 10, 2500, 2500, 1, 90, 20, 3100, 3100, 1, 90, 10,
  4400, 4400, 1, 90, 20, 5200, 5200, 1, 90, 10, 5500, Inf, 2, 90, 10, 300, 600, 2, 110, 20,
  600, 900, 3, 110, 10, 700, 700, 1, 110, 20, 1150, 1150, 1, 110, 10, 1200, Inf, 1, 110, 10,
  0, 100, 1, 130, 20, 100, 200, 3, 130, 20, 200, 300, 2, 130, 10, 310, 310, 1, 130, 10
)
service <- data.frame(K = 323.15)

cat("\ntest_fit.py and test_bounds.py: log-likelihood, scale, slope, its error; ln(B10), its error\n")
for (name in c("weibull", "lognormal", "loglogistic", "exponential", "gaussian")) {
  fit <- survreg(S ~ I(1000 / K), d, weights = n, dist = name)
  b10 <- predict(fit, service, type = "uquantile", p = 0.1, se.fit = TRUE)
  show(name, c(logLik(fit), fit$scale, 1000 * coef(fit)[2], 1000 * sqrt(vcov(fit)[2, 2]), b10))
}
laws <- c(
  S ~ I(1000 / K) + offset(-log(K)), S ~ I(1000 / K) + I(-log(V)), S ~ I(1000 / K) + I(-V), S ~ I(-log(V))
)
for (law in laws) {
  fit <- survreg(law, d, weights = n)
  show(deparse(law), c(logLik(fit), coef(fit)))
}

# The Weibull log-likelihood in psi = ln(life) at 50 C, the slope, and ln(sigma).
# `above` is how far the life lies above the Weibull scale, in its logarithm.
log_likelihood <- function(d, psi, rest, above) {
  sigma <- exp(rest[2])
  scale <- exp(psi - above(sigma) + rest[1] * (1000 / d$K - 1000 / service$K))
  sound <- function(t) pweibull(t, 1 / sigma, scale, lower.tail = FALSE)
  sum(d$n * log(ifelse(d$start == d$end, dweibull(d$start, 1 / sigma, scale), sound(d$start) - sound(d$end))))
}
best <- function(f, start) {
  for (round in 1:4) start <- optim(start, f, control = list(fnscale = -1, reltol = 1e-15, maxit = 5000))$par
  list(par = start, value = f(start))
}
b10 <- function(sigma) sigma * log(-log(0.9))
peak_of <- function(d, above) {
  fit <- survreg(S ~ I(1000 / K), d, weights = n)
  start <- c(predict(fit, service, type = "lp") + above(fit$scale), coef(fit)[2], log(fit$scale))
  best(function(p) log_likelihood(d, p[1], p[-1], above), unname(start))
}
held_at <- function(d, psi, peak, above) best(function(rest) log_likelihood(d, psi, rest, above), peak$par[-1])
profile_bounds <- function(above) {
  peak <- peak_of(d, above)
  miss <- function(psi) 2 * (peak$value - held_at(d, psi, peak, above)$value) - qnorm(0.95)^2
  exp(c(peak$par[1], sapply(c(-1, 1), function(side) uniroot(miss, peak$par[1] + c(0, side), tol = 1e-9)$root)))
}
show("B10 by the likelihood ratio: estimate, lower, upper", profile_bounds(b10))
show("the mean life likewise", profile_bounds(function(sigma) lgamma(1 + sigma)))

cat("\ntest_stopped_ovens.py: the calibrated bound where the ovens were stopped early\n")
stopped <- lifetimes(
  3000, Inf, 19, 70, 0, 2600, 2600, 1, 70, 0,
  1000, Inf, 8, 90, 0, 610, 610, 1, 90, 0, 880, 880, 1, 90, 0,
  300, Inf, 7, 110, 0, 120, 120, 1, 110, 0, 210, 210, 1, 110, 0, 270, 270, 1, 110, 0
)
# r* of DiCiccio, Field and Fraser (1990), in the pivot z = (psi - mu) / sigma, the slope over sigma, and
# 1 / sigma. With `allowance`, q is divided by the root of det(sum of x x' over the expected failures).
r_star <- function(d, psi, allowance) {
  x <- function(K) 1000 / K - 1000 / service$K
  l <- function(p) log_likelihood(d, psi - (p[1] - b10(1)) / p[3], c(p[2] / p[3], -log(p[3])), b10)
  pivot <- function(p) c(b10(1) + (psi - p[1]) / exp(p[3]), p[2] / exp(p[3]), 1 / exp(p[3]))
  peak <- peak_of(d, b10)
  top <- pivot(peak$par)
  held <- pivot(c(psi, held_at(d, psi, peak, b10)$par))
  information <- function(p) -optimHess(p, l, control = list(ndeps = rep(1e-4, 3)))
  score <- (l(held + c(1e-5, 0, 0)) - l(held - c(1e-5, 0, 0))) / 2e-5
  q <- abs(score) * sqrt(det(information(held)[-1, -1]) / det(information(top))) * (held[3] / top[3])^3
  ovens <- merge(aggregate(start ~ K, d, max), aggregate(n ~ K, d, sum))
  in_sight <- function(p) {
    failures <- ovens$n * (1 - exp(-exp(p[1] + p[3] * (log(ovens$start) - psi) - p[2] * x(ovens$K))))
    det(crossprod(cbind(1, x(ovens$K)) * sqrt(failures)))
  }
  if (allowance) q <- q / sqrt(in_sight(held) / in_sight(top))
  r <- sqrt(2 * (peak$value - l(held)))
  r + min(log(q / r), 0) / r
}
for (allowance in c(TRUE, FALSE)) {
  ends <- peak_of(stopped, b10)$par[1] - c(0.3, 2.5)
  lower <- uniroot(function(psi) r_star(stopped, psi, allowance) - qnorm(0.95), ends, tol = 1e-8)$root
  show(paste("lower bound on B10, allowance", allowance), exp(lower))
}

cat("\ntest_level_tests.py, on the ovens with failures\n")
failing <- subset(d, C > 70)
own_scales <- survreg(S ~ factor(C), failing, weights = n)
alone <- lapply(split(failing, failing$C), function(oven) survreg(S ~ 1, oven, weights = n))
show("lack of fit", 2 * (logLik(own_scales) - logLik(survreg(S ~ I(1000 / K), failing, weights = n))))
show("equal shape", 2 * (sum(sapply(alone, logLik)) - logLik(own_scales)))
log_sigma <- sapply(alone, function(fit) log(fit$scale))
weight <- sapply(alone, function(fit) 1 / vcov(fit)[2, 2])
show("equal shape, Wald", sum(weight * (log_sigma - weighted.mean(log_sigma, weight))^2))

cat("\ntest_bounds.py and test_positions.py: complete lognormal lives, where the exact answer is known\n")
K <- rep(c(80, 100, 120), each = 5) + 273.15
t <- c(1210, 1830, 2240, 2900, 4100, 260, 410, 520, 640, 980, 71, 95, 150, 170, 260)
m <- lm(log(t) ~ I(1000 / K))
p <- predict(m, service, se.fit = TRUE)
for (share in c(0.1, 0.5)) {
  show(paste("lower bound at", share), exp(p$fit + p$se.fit * qt(0.05, 13, qnorm(share) * p$residual.scale / p$se.fit)))
}
show("lower prediction bound", exp(predict(m, service, interval = "prediction", level = 0.9)[2]))
r <- sort(pnorm(resid(m) / sqrt(mean(resid(m)^2))))
show("Anderson-Darling", -15 - mean((2 * 1:15 - 1) * (log(r) + log(1 - rev(r)))))
