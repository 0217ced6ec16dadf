"""The two viewers that `benchmarks.paging` drives, each in a process of its own."""
