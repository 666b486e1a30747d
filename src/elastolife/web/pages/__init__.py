"""The routes that answer a browser. Each page works with plain links and forms."""
