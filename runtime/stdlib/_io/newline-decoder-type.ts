// IncrementalNewlineDecoder, as Python code sees it.
import {
  allocate,
  builtinType,
  callMethod,
  constructor,
  getter,
  isTuple,
  linked,
  method,
  PyObject,
  type PyType,
  truth,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bytesOf } from "../../types/bytes/bytes.ts";
import { decodedText, decoderState, pythonDecoder } from "./decoders.ts";
import { NewlineDecoder } from "./newlines.ts";

class DecoderObject extends PyObject {
  inner: Value = null;
  state: NewlineDecoder | undefined = undefined;

  get cls(): PyType {
    return newlineDecoderType;
  }

  get newlines(): NewlineDecoder {
    if (this.state === undefined) throw valueError("IncrementalNewlineDecoder.__init__() not called");
    return this.state;
  }
}

export const newlineDecoderType: PyType = builtinType(
  "_io.IncrementalNewlineDecoder",
  () => ({
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, DecoderObject)),
      __init__: method("decoder, translate, errors?", (self: DecoderObject, inner: Value, translate: Value) => {
        self.inner = inner;
        self.state = new NewlineDecoder(inner === null ? undefined : pythonDecoder(inner), truth(translate));
      }),
      decode: method("input, final?", ({ inner, newlines }: DecoderObject, input: Value, final: Value = false) =>
        newlines.convert(
          decodedText(inner === null ? input : callMethod(inner, "decode", input, truth(final))),
          truth(final),
        ),
      ),
      getstate: method("", (self: DecoderObject) => {
        const [held, flags] = self.newlines.getState();
        return tuple([bytesOf(held), flags]);
      }),
      setstate: method("state, /", ({ newlines }: DecoderObject, state: Value) => {
        if (!isTuple(state)) throw typeError("state argument must be a tuple");
        newlines.setState(decoderState(state));
      }),
      reset: method("", (self: DecoderObject) => self.newlines.reset()),
      newlines: getter((self: DecoderObject) => self.newlines.kindsSeen()),
    }),
  }),
  DecoderObject,
);
