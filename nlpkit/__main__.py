"""`python -m nlpkit` is the `nlpkit` command."""

from nlpkit.cli import main

if __name__ == "__main__":
    main()
