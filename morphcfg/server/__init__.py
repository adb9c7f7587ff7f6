"""The web page and the REST interface, as thin views of the library."""
