"""The front end for a browser: `page` runs there, under Pyodide, and `site` builds what is served."""
