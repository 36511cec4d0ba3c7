"""Each student's paper: dealing it, laying it out, and moving its deadlines."""
