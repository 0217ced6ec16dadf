"""Learning a prototype, its scales and thresholds from marks (Barbagini 2020, chapter 2.4)."""
