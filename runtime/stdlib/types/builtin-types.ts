// The builtin types that `types` names.
import {
  builtinType,
  ellipsisType,
  linked,
  type Members,
  noneType,
  notImplementedType,
  type PyType,
} from "../../core/index.ts";
import { frameType } from "../../exceptions/frame.ts";
import { tracebackType } from "../../exceptions/traceback.ts";
import { asyncGeneratorType, coroutineType, generatorType } from "../../generators/index.ts";
import {
  classMethodDescriptorType,
  getSetDescriptorType,
  memberDescriptorType,
  methodDescriptorType,
  slotWrapperType,
} from "../../types/descriptors/builtin.ts";
import { builtinFunctionType, methodWrapperType } from "../../types/function/builtin-function.ts";
import { cellType } from "../../types/function/cell.ts";
import { codeType } from "../../types/function/code.ts";
import { methodType } from "../../types/function/method.ts";
import { functionType } from "../../types/function/type.ts";
import { genericAliasType } from "../../types/generic-alias.ts";
import { mappingProxyType } from "../../types/mappingproxy.ts";
import { moduleType } from "../../types/module.ts";
import { namespaceType } from "../../types/namespace.ts";
import { unionType } from "../../types/union.ts";

/** Capsules carry pointers between C extensions, so this type never has an instance. */
const capsuleType: PyType = builtinType("PyCapsule", () => ({ final: true }), class {});

export const builtinTypes = (): Members =>
  linked({
    AsyncGeneratorType: asyncGeneratorType,
    BuiltinFunctionType: builtinFunctionType,
    BuiltinMethodType: builtinFunctionType,
    CapsuleType: capsuleType,
    CellType: cellType,
    ClassMethodDescriptorType: classMethodDescriptorType,
    CodeType: codeType,
    CoroutineType: coroutineType,
    EllipsisType: ellipsisType,
    FrameType: frameType,
    FunctionType: functionType,
    GeneratorType: generatorType,
    GenericAlias: genericAliasType,
    GetSetDescriptorType: getSetDescriptorType,
    LambdaType: functionType,
    MappingProxyType: mappingProxyType,
    MemberDescriptorType: memberDescriptorType,
    MethodDescriptorType: methodDescriptorType,
    MethodType: methodType,
    MethodWrapperType: methodWrapperType,
    ModuleType: moduleType,
    NoneType: noneType,
    NotImplementedType: notImplementedType,
    SimpleNamespace: namespaceType,
    TracebackType: tracebackType,
    UnionType: unionType,
    WrapperDescriptorType: slotWrapperType,
  });
