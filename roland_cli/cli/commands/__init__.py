"""One module for each command, named as the command is typed. They parse and show, and do no work."""
