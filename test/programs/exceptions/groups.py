def attempt(action):
    try:
        print(repr(action()))
    except BaseException as error:
        print("raised", repr(error), "context", repr(error.__context__))


def nested():
    return ExceptionGroup("outer", [ValueError(1), ExceptionGroup("inner", [TypeError(2), ValueError(3)]), OSError(4)])


attempt(lambda: BaseExceptionGroup("m", [ValueError()]))
attempt(lambda: ExceptionGroup("m", [KeyboardInterrupt()]))
attempt(lambda: ExceptionGroup("m", []))
attempt(lambda: ExceptionGroup("m", [1]))
attempt(lambda: nested().split(ValueError))
attempt(lambda: nested().subgroup(lambda error: error.args == (2,)))
attempt(lambda: nested().split(int))
noted = nested()
noted.add_note("kept")
print(noted.split(OSError)[1].__notes__, noted)


def reraises_in_place():
    try:
        raise nested()
    except* ValueError:
        raise
    except* OSError as errors:
        print(errors.exceptions)


def raises_anew():
    try:
        raise nested()
    except* TypeError:
        raise KeyError(5)


def wraps_a_naked_one():
    try:
        raise ValueError(6)
    except* ValueError as errors:
        print(repr(errors))
        raise


def refuses_a_group_class():
    try:
        raise ValueError(7)
    except* ExceptionGroup:
        pass


for scenario in reraises_in_place, raises_anew, wraps_a_naked_one, refuses_a_group_class:
    attempt(scenario)
