"""The form, which shows any plan and writes into it what was changed. Only workers import it.

`tables.py` lists the fields. A key of a plan that has no field there stays as it was written.
"""
