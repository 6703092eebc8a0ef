def show(use):
    """Runs the main use of a module, so that one failure does not hide the next."""
    try:
        print(use.__name__, use())
    except Exception as error:
        print(use.__name__, "FAILED", type(error).__name__, error)
