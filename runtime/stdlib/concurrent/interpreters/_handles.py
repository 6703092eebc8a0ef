"""What an interpreter and a queue have in common: each stands for something that the hub keeps."""


class Handle:
    _id: int

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._id})"

    def __hash__(self) -> int:
        return hash(self._id)

    def __reduce__(self) -> tuple:
        return type(self), (self._id,)

    @property
    def id(self) -> int:
        return self._id
