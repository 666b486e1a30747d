# One sentence for each entry of CORRECTIONS in evidence/revisions.py: what was wrong, and what is done now.
correction: {}
