"""AS/NZS 4600:2018, cold-formed steel structures."""
