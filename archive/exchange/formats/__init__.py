"""The formats that Tarikh writes. Each is read back without loss."""
