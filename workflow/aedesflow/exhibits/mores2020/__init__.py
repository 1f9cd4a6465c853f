"""The figures and table of Mores 2020, which the 2019 thesis shares."""
