"""Training the network that analyses sentences, and counting the tables beside it."""
