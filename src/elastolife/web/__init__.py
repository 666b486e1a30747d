"""Internal. The service: web pages and an HTTP API over worker processes."""
