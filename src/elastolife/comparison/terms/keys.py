"""Which keys of a plan a bidder decides. Every key that is not named here is the buyer's.

So a key that a later version adds to the plan cannot move a bidder's figure until it is entered here.
"""

DESCRIBING = ("title", "language", "report", "material")
"""Sections that say who tested what. They are the bidder's, and no figure depends on them."""
OF_NO_EFFECT = ("extends", "failure_analysis", "schedule")
"""Sections that neither side passes on."""
TEST_FACTS = ("medium", "specimen", "sampling", "data_from", "simulated")
"""The keys of `test` that say how the bidder's test was run."""
CONDITIONS = ("temperatures", "duration")
"""The keys of `test` that the bidder's data are held against, and that refuse nothing."""

DATA = ("file", "rows")
"""The keys of a data source that hold the data."""
READING = ("sheet", "where", "columns", "units", "status_codes", "decimal", "dates", "encoding", "all_failed")
"""The keys of a data source that say how to read it. They are applied, and listed.

`overrule_units` is not among them: like a correction, it contradicts the file.
"""
PROPERTY_FACTS = ("initial", "field")
"""The keys of a property that state facts about the bidder's material. They are applied, and listed."""
