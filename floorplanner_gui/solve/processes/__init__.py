"""The child processes in which solvers run, and the messages between them."""
