# python: py2js
class Badge:
    pass


def admit(visit):
    match visit:
        case {"room": room as int, "guest": guest as str}:
            return f"{guest} to {room + 1}"
        case {"pass": token as Badge}:
            return type(token).__name__
        case {"room": room}
            if isinstance(room, str):
                return f"room {room!r} is text"
        case [first, second] as pair:
            return f"ordinary as: {pair}"
        case other as anything:
            return f"two names: {other} {anything}"


for visit in [{"room": 4, "guest": "Ola"}, {"room": "4", "guest": "Ola"}, {"pass": Badge()}, [1, 2], {"pass": 0}]:
    print(admit(visit))
print(int("5"))
