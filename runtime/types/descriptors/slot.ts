// The descriptor that an entry of `__slots__` becomes.
import {
  attributeError,
  deleteProperty,
  isSubtype,
  noteStored,
  type PyType,
  readProperty,
  typeOf,
  writeProperty,
} from "../../core/index.ts";
import { resolve } from "../../core/resolution.ts";
import { PyDataDescriptor, type Value } from "../../core/values.ts";
import { qualifiedName } from "../type/names.ts";
import { memberDescriptorType, wrongReceiver } from "./builtin.ts";

export class SlotDescriptor extends PyDataDescriptor {
  declare readonly name: string;
  declare readonly owner: PyType;
  /** The own property that holds the value wherever an inline read must not find it. */
  declare private readonly hiddenKey: string;

  constructor(name: string, owner: PyType) {
    super();
    this.name = name;
    this.owner = owner;
    this.hiddenKey = `%${name}`;
  }

  get cls(): PyType {
    return memberDescriptorType;
  }

  serves(type: PyType): boolean {
    return isSubtype(type, this.owner);
  }

  keyFor(type: PyType): string {
    const { attribute, slotKey } = resolve(type, this.name);
    return (attribute === this && slotKey) || this.hiddenKey;
  }

  private keyIn(instance: Value): string {
    const type = typeOf(instance);
    if (!this.serves(type)) throw wrongReceiver(this.name, this.owner, instance);
    return this.keyFor(type);
  }

  read(instance: Value | undefined): Value {
    if (instance === undefined) return this;
    const value = readProperty(instance as object, this.keyIn(instance));
    if (value !== undefined) return value;
    const message = `'${qualifiedName(typeOf(instance), true)}' object has no attribute '${this.name}'`;
    throw attributeError(message, instance, this.name);
  }

  write(instance: Value, value: Value | undefined): void {
    const key = this.keyIn(instance);
    if (value === undefined) {
      if (!deleteProperty(instance as object, key)) throw attributeError(this.name);
      return;
    }
    if (key !== this.hiddenKey) noteStored(typeOf(instance), this.name);
    writeProperty(instance as object, key, value);
  }
}
