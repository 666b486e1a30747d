"""What a test that has not been run would show.

Each method is approximated by a linear model (`analyses`, `readings`), so that `trial.apply_rule` can
simulate thousands of tests at once. `continuation` does so for a test that is carried on.
"""
