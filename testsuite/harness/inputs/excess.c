#warning unexpected
