"""What a test that has not been run would show.

Each method is approximated by a linear model (`analyses`, `readings`), so that thousands of tests can be
simulated at once, and judged by `trial.apply_rule` or `assured.judge_assured`. `continuation` draws the
errors of a test that is carried on.
"""
