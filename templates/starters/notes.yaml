# See a variant:   problemgen solve FILE --pdf preview.pdf
# Prove it sound:  problemgen check FILE
# given: what is drawn.  require, sensible: rules for a draw.  solution: the steps of the key.
# ask: the parts and their marks.  mistakes: slips to tell the marker about.
