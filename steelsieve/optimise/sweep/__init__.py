"""`study`: a command run at each point of a sweep."""
