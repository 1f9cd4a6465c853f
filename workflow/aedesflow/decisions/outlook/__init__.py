"""The catch to expect next, and places ranked by it."""
