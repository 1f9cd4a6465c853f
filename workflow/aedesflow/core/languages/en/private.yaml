# The text of private/README.txt.
private:
  opening: |-
    Traps stand at people's homes. The files below show where, so keep them within your team.
    Paths start from the study's folder. A file is there once its target has been run.
  none: (No file of this study does.)
  small_squares: |-
    This study's sites are squares of under a hectare, and are named by their coordinates. So every
    file with a site's name or outline also shows where traps stand, deposit.zip included.
  closing: |-
    Treat your own exports, any copies of these files under outdated/, and an archive made by
    `snakemake --report` in the same way. So too the outline of any site of under a hectare.
