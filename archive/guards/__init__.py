"""What keeps a request or a command within the disk, the locks and the time that there are."""
