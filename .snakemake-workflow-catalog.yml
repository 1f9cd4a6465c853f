# How the Snakemake workflow catalogue presents this workflow.
usage:
  mandatory-flags:
    desc: >-
      Install the aedesflow package beside Snakemake first, as docs/manual/install.md shows, since the
      rules import it. config/README.md says how to describe your city.
  software-stack-deployment:
    conda: true
    apptainer: false
    apptainer+conda: false
  report: true
