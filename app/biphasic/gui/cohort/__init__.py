"""Follow-up, cohort studies and prototype learning, as views for the library window."""
