"""The HTTP API, the web page, the command line and the process launcher."""
