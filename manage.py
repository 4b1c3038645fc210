#!/usr/bin/env python3
"""The `tarikh` command, for use from a checkout."""

from archive.site.cli import main

if __name__ == "__main__":
    main()
