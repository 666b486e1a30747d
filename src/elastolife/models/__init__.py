"""Internal. Pure numerics: arrays in, frozen fits out. No input, output or wording."""
