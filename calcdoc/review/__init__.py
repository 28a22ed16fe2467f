"""What a reviewer asks: where a number comes from, what changed, and whether a PDF is true."""
