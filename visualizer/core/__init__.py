"""What every part of the visualizer uses: the contract, errors, limits, progress and spelling."""
