"""What every part of the visualizer uses: the Document, the contract, errors, limits, progress and spelling."""
