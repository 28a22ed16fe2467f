"""Steel on concrete: bearing plates, column bases and their anchors."""
