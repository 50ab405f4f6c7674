"""One reader for each analysis program. Each gives an `Import`, which `assembly` checks and makes our own."""
