"""The service behind `elastolife serve`: pages for browsers and an HTTP API for programs.

The web process only routes, stores and fills in pages. Worker processes read the files and do the statistics.
"""
