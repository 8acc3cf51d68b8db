"""Speed and quality beside peer libraries. Run `python -m benchmarks [TOPIC ...]`."""
