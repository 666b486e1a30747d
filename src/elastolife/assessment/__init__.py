"""Turns a plan and its tables into verdicts. `assessed.assess` is the way in."""
