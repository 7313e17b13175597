"""One module or folder for each file format. `files.reading` and `files.writing` choose among them."""
