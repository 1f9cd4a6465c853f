"""When to act: each line of evidence's answer for each goal, and whether they agree."""
