"""What every algorithm shares: errors, text decoding, probabilities and results."""
