"""The desktop bundle's first script."""

import multiprocessing

from biphasic.cli import main

if __name__ == "__main__":
    multiprocessing.freeze_support()  # a batch's workers are this same program, started again
    main()
