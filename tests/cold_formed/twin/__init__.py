"""A slow, plain AS/NZS 4600 member check, written from the standard and docs/cold-formed.md.

It shares only section properties, buckling stresses and some effective widths with the product.
"""
