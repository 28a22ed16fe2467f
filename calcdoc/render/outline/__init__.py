"""What the document shows and how it is numbered, whatever it is then written as."""
