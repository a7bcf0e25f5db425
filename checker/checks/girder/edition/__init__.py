"""What the limit-state editions, from 2017 on, do otherwise. Their figures are in the basis."""
