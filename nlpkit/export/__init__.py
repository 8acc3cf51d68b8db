"""Pages that need no kernel: the course as a static site, and exam papers to print."""
