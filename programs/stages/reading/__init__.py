"""Reading: cuts the text into words, signs and sentences."""
