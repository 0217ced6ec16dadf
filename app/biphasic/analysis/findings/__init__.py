"""How many, where, and is it changing: what the waves of a review add up to."""
