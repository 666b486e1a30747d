"""The tasks that users ask for: report, issue, compare and verify.

The command line and the service both call these, so that they cannot come to give different answers.
A front only fetches the input and shows the outcome.
"""
