"""A property that was tested on several lots: each is judged, like ones are pooled, and the worst decides.

`rows` picks a lot's rows, `difference` tests whether lots differ, and `grouping` does the rest.
"""
