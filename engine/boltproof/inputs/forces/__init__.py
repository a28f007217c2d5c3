"""Reads the forces on each bolt in each load case, as a finite-element model gives them."""
