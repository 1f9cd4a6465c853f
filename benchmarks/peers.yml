# The programs that benchmarks/run compares aedesflow with. It installs them itself.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cmdstan=2.39
  - r-base=4.5
  - r-unmarked=1.5.1
  - r-desolve=1.42
  - r-glmmtmb=1.1.14
  - r-jsonlite
