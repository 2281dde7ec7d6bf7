"""What every layer needs: errors, bounds, settings, encodings and the files that ship with aur."""
