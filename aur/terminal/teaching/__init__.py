"""The teacher's options: --part, --versions and --mark. This is where their files are read and written."""
