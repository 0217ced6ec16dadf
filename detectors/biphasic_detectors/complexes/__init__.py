"""The steps of the `sbc` detector: search, trace, fit, field and criteria."""
