# The assured life, worked out from the text of docs/statistics/assured-life.md.
options(digits = 10)
show <- function(label, value) cat(label, ":", format(unname(unlist(value))), "\n")
R <- 8.314462618e-3
inverse <- function(celsius) 1 / (celsius + 273.15)
oven_sd <- function(B, celsius, error = 1) sqrt((B * error * inverse(celsius)^2)^2 + 0.1^2)
oven_term <- function(B, ovens, at, error = 1) {
  X <- cbind(1, inverse(ovens))
  weights <- c(1, inverse(at)) %*% solve(crossprod(X), t(X))
  qnorm(0.95) * sqrt(sum((weights * oven_sd(B, ovens, error))^2))
}
carry <- function(hours, B, from, to) hours * exp(B * (inverse(to) - inverse(from)))

# One time an oven: the wider of Student's width and the oven term.
times <- function(ovens, hours, error = 1) {
  fit <- lm(log(hours) ~ x, data.frame(x = inverse(ovens), hours))
  B <- unname(coef(fit)[2])
  bound <- function(at, side = -1) {
    p <- predict(fit, data.frame(x = inverse(at)), interval = "confidence", level = 0.9)
    exp(p[1] + side * max(p[1] - p[2], oven_term(B, ovens, at, error)))
  }
  list(B = B, bound = bound)
}

cat("\ntests/assessment/assured/test_times.py\n")
ovens <- c(70, 85, 100)
three <- times(ovens, c(3000, 800, 240))
anchor <- three$bound(70)
show("energy, anchor", c(R * three$B, anchor))
show("at 30 C: lower and upper with the oven term", c(three$bound(30), three$bound(30, 1)))
show("carried to 30 C by 80 %, by 60 kJ/mol", carry(anchor, c(0.8 * three$B, 60 / R), 70, 30))
show("break-even for 10 years", R * log(87660 / anchor) / (inverse(30) - inverse(70)))
show("at 70 C, at 80 C", c(anchor, min(three$bound(80), carry(anchor, three$B, 70, 80))))
show("ovens 3 K off", with(times(ovens, c(3000, 800, 240), 3), min(bound(30), carry(bound(70), 0.8 * B, 70, 30))))
each <- c(carry(anchor, 0.8 * three$B, 70, 20), min(three$bound(80), carry(anchor, three$B, 70, 80)))
show("99 % at 20 C and 1 % at 80 C", 1 / sum(c(0.99, 0.01) / each))
steep <- times(ovens, c(3000, 380, 56))
show("steep: energy, carried by 100 kJ/mol", c(R * steep$B, carry(steep$bound(70), 100 / R, 70, 30)))
four <- times(c(70, 85, 100, 115), c(3000, 790, 236, 77))
show("four straight ovens: whole energy to 58.75 C", carry(carry(four$bound(70), four$B, 70, 58.75), 0.8 * four$B, 58.75, 30))
at_30 <- log(carry(c(3000, 800, 240), 80 / R, ovens, 30))
show("80 kJ/mol assumed", exp(mean(at_30) - max(
  qt(0.95, 2) * sd(at_30) / sqrt(3), qnorm(0.95) * sqrt(sum(oven_sd(80 / R, ovens)^2)) / 3
)))

cat("\ntests/assessment/assured/test_readings.py: the power law\n")
r <- data.frame(
  C = rep(ovens, each = 4), t = c(200, 600, 1400, 2800, 60, 200, 450, 900, 24, 70, 150, 300),
  y = c(17.9, 28.7, 43.8, 58.2, 17.0, 30.5, 42.6, 59.9, 18.7, 29.6, 43.1, 57.4)
)
law <- lm(log(y) ~ log(t) + inverse(C), r)
B <- unname(-coef(law)[3] / coef(law)[2])
crossing <- function(at, column, limit) uniroot(function(log_t) {
  predict(law, data.frame(C = at, t = exp(log_t)), interval = "confidence", level = 0.9)[column] - log(limit)
}, c(0, 30), tol = 1e-12)$root
bound <- function(at, limit) {
  exp(crossing(at, 1, limit) - sqrt((crossing(at, 1, limit) - crossing(at, 3, limit))^2 + oven_term(B, ovens, at)^2))
}
show("to 50 %: anchor, carried to 40 C", c(bound(70, 50), carry(bound(70, 50), 0.8 * B, 70, 40)))
show("to 80 %, never reached: 2,800 h carried", carry(2800, 0.8 * B, 70, 40))
show("one oven, 80 kJ/mol assumed", carry(2800, 80 / R, 70, 40) * exp(-qnorm(0.95) * oven_sd(80 / R, 70)))

cat("\ntests/models/assured/test_survival.py\n")
show("tolerance factor, B10 of 5 at 95 %", qt(0.95, 4, qnorm(0.9) * sqrt(5)) / sqrt(5))
show("the median of 5, 20 df", qt(0.95, 20) / sqrt(5))
show("chance of at most 0, 1 failures in 29, 46 and 45 at B10", pbinom(c(0, 1, 1), c(29, 46, 45), 0.1))

cat("\ntests/comparison/test_assured.py: two lines that differ by a factor of 1.4\n")
five <- c(70, 80, 90, 100, 110)
term <- oven_term(times(five, c(9100, 3700, 1650, 690, 340))$B, five, 40) * qnorm(0.975) / qnorm(0.95)
show("lower end of the ratio", 1.4 * exp(-sqrt(2) * term))
