"""The arithmetic of the assured life: what is left of a fitted life after real ovens and real rubber.

`ovens` holds what a test has shown, and adds the ovens' own errors to a bound. `anchors` finds the times
that the test has really seen, and carries them to service with part of the activation energy. `earning`
lets a better test start that margin at a lower temperature. `survival` finds a time that needs no curve.

Times are natural logarithms of hours. The first axis of an array runs over tests, so that one assessment
and ten thousand simulated tests of a schedule are judged by the same code.
"""
