"""A tokenizer and a recursive-descent parser."""


def tokenize(text):
    tokens = []
    position = 0
    while position < len(text):
        char = text[position]
        if char.isdigit():
            start = position
            while position < len(text) and text[position].isdigit():
                position += 1
            tokens.append(("number", int(text[start:position])))
            continue
        if char in "+-*()":
            tokens.append((char, None))
        position += 1
    return tokens + [("end", None)]


class Parser:
    def __init__(self, tokens):
        self.tokens = tokens
        self.position = 0

    def take(self, *kinds):
        token = self.tokens[self.position]
        if token[0] not in kinds:
            return None
        self.position += 1
        return token

    def sum(self):
        value = self.product()
        while token := self.take("+", "-"):
            value = value + self.product() if token[0] == "+" else value - self.product()
        return value

    def product(self):
        value = self.atom()
        while self.take("*"):
            value = value * self.atom() % 10007
        return value

    def atom(self):
        if self.take("("):
            value = self.sum()
            self.take(")")
            return value
        return self.take("number")[1]


source = " + ".join(f"({n} * {n + 1} - (17 + {n % 13}) * 3)" for n in range(2000))
print(sum(Parser(tokenize(source)).sum() for _ in range(80)))
