"""What every check works with: the run, criteria, the register, and doubts about single inputs."""
