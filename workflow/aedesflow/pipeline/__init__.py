"""What only Snakemake or a shell needs."""
