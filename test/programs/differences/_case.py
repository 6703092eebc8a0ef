def case(function):
    """Print what a function returns or raises, under its name."""
    try:
        outcome = ascii(function())
    except BaseException as error:
        outcome = f"{type(error).__name__}: {error}"
    print(f"{function.__name__}: {outcome}")


def raised(action, *args, **kwargs):
    """The name of the exception that a call raises."""
    try:
        action(*args, **kwargs)
    except Exception as error:
        return type(error).__name__
