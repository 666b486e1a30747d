"""The form, which shows any plan and writes into it what was changed. Only workers import it.

A key of the plan gets a field by a line in `plan_fields.py`, `sheet_fields.py` or `property_fields.py` and a
label in the messages. A key that has none stays as it was written.
"""
