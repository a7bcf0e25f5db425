"""The limits on stresses, uncracked and cracked."""
