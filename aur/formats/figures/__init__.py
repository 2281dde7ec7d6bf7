"""The pictures of SLD and refutation trees. Lengths are in points of the PDF, and y grows downwards.

`lettering` folds the labels, `layout` puts a node over its branches, `parts` splits a tree into pages, and `marks`
turns a page into paths and words, which `svg` and `latex` write.
"""
