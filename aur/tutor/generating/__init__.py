"""What the generators of all kinds of exercise share. What a seed draws is released, and may never change."""
