"""The released paths of modules that have moved. Nothing of ours should import them.

This folder is on the search path of `calendars`, so `folding.py` here is `calendars.folding`.
"""
