"""The released paths of modules that have moved. Nothing of ours should import them.

This folder is on the search path of `archive`, so `roles.py` here is `archive.roles`.
"""
