"""The catch to expect at each trap, and tests of that forecast."""
