"""Ground truth by brute force. Shares nothing with the solver but the model."""
