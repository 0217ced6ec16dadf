"""Learn mode: lessons, exercises, progress and case packs in the window."""
