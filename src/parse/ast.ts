// The syntax tree, shaped like CPython 3.14's `ast`: `kind` is the class name there, and fields keep their names.
// Identifiers are in NFKC and are not mangled.

/** Lines count from 1. Columns count UTF-16 units from 0, and the end is exclusive. */
export type Span = { line: number; column: number; endLine: number; endColumn: number };

export type Context = "Load" | "Store" | "Del";
export type BoolOperator = "And" | "Or";
export type Operator =
  | "Add"
  | "Sub"
  | "Mult"
  | "MatMult"
  | "Div"
  | "Mod"
  | "Pow"
  | "LShift"
  | "RShift"
  | "BitOr"
  | "BitXor"
  | "BitAnd"
  | "FloorDiv";
export type UnaryOperator = "Invert" | "Not" | "UAdd" | "USub";
export type CompareOperator = "Eq" | "NotEq" | "Lt" | "LtE" | "Gt" | "GtE" | "Is" | "IsNot" | "In" | "NotIn";

/** A complex literal has no real part, so its `value` is the imaginary one. */
export type ConstantValue =
  | { type: "None" }
  | { type: "Ellipsis" }
  | { type: "bool"; value: boolean }
  | { type: "int"; value: bigint }
  | { type: "float"; value: number }
  | { type: "complex"; value: number }
  | { type: "str"; value: string }
  | { type: "bytes"; value: number[] };

export type Module = Span & { kind: "Module"; body: Stmt[]; concurrentComprehensions: boolean };

export type FunctionDef = Span & {
  kind: "FunctionDef";
  name: string;
  args: Arguments;
  body: Stmt[];
  decorator_list: Expr[];
  returns: Expr | null;
  type_params: TypeParam[];
};
export type AsyncFunctionDef = Span & {
  kind: "AsyncFunctionDef";
  name: string;
  args: Arguments;
  body: Stmt[];
  decorator_list: Expr[];
  returns: Expr | null;
  type_params: TypeParam[];
};
export type ClassDef = Span & {
  kind: "ClassDef";
  name: string;
  bases: Expr[];
  keywords: Keyword[];
  body: Stmt[];
  decorator_list: Expr[];
  type_params: TypeParam[];
};
export type Return = Span & { kind: "Return"; value: Expr | null };
export type Delete = Span & { kind: "Delete"; targets: Expr[] };
export type Assign = Span & { kind: "Assign"; targets: Expr[]; value: Expr };
export type TypeAlias = Span & { kind: "TypeAlias"; name: Name; type_params: TypeParam[]; value: Expr };
export type AugAssign = Span & { kind: "AugAssign"; target: Name | Attribute | Subscript; op: Operator; value: Expr };
export type AnnAssign = Span & {
  kind: "AnnAssign";
  target: Name | Attribute | Subscript;
  annotation: Expr;
  value: Expr | null;
  simple: boolean;
};
export type For = Span & { kind: "For"; target: Expr; iter: Expr; body: Stmt[]; orelse: Stmt[] };
export type AsyncFor = Span & { kind: "AsyncFor"; target: Expr; iter: Expr; body: Stmt[]; orelse: Stmt[] };
export type While = Span & { kind: "While"; test: Expr; body: Stmt[]; orelse: Stmt[] };
export type If = Span & { kind: "If"; test: Expr; body: Stmt[]; orelse: Stmt[] };
export type With = Span & { kind: "With"; items: WithItem[]; body: Stmt[] };
export type AsyncWith = Span & { kind: "AsyncWith"; items: WithItem[]; body: Stmt[] };
export type Match = Span & { kind: "Match"; subject: Expr; cases: MatchCase[] };
export type Raise = Span & { kind: "Raise"; exc: Expr | null; cause: Expr | null };
export type Try = Span & { kind: "Try"; body: Stmt[]; handlers: ExceptHandler[]; orelse: Stmt[]; finalbody: Stmt[] };
export type TryStar = Span & {
  kind: "TryStar";
  body: Stmt[];
  handlers: ExceptHandler[];
  orelse: Stmt[];
  finalbody: Stmt[];
};
export type Assert = Span & { kind: "Assert"; test: Expr; msg: Expr | null };
export type Import = Span & { kind: "Import"; names: Alias[] };
export type ImportFrom = Span & { kind: "ImportFrom"; module: string | null; names: Alias[]; level: number };
export type Global = Span & { kind: "Global"; names: string[] };
export type Nonlocal = Span & { kind: "Nonlocal"; names: string[] };
export type ExprStmt = Span & { kind: "Expr"; value: Expr };
export type Pass = Span & { kind: "Pass" };
export type Break = Span & { kind: "Break" };
export type Continue = Span & { kind: "Continue" };
/** Extension: `defer CALL` and `defer await CALL`. */
export type Defer = Span & { kind: "Defer"; call: Call; awaited: boolean };

export type Stmt =
  | FunctionDef
  | AsyncFunctionDef
  | ClassDef
  | Return
  | Delete
  | Assign
  | TypeAlias
  | AugAssign
  | AnnAssign
  | For
  | AsyncFor
  | While
  | If
  | With
  | AsyncWith
  | Match
  | Raise
  | Try
  | TryStar
  | Assert
  | Import
  | ImportFrom
  | Global
  | Nonlocal
  | ExprStmt
  | Pass
  | Break
  | Continue
  | Defer;

export type BoolOp = Span & { kind: "BoolOp"; op: BoolOperator; values: Expr[] };
export type NamedExpr = Span & { kind: "NamedExpr"; target: Name; value: Expr };
export type BinOp = Span & { kind: "BinOp"; left: Expr; op: Operator; right: Expr };
export type UnaryOp = Span & { kind: "UnaryOp"; op: UnaryOperator; operand: Expr };
export type Lambda = Span & { kind: "Lambda"; args: Arguments; body: Expr };
export type IfExp = Span & { kind: "IfExp"; test: Expr; body: Expr; orelse: Expr };
/** A `null` key stands for `**value`. */
export type Dict = Span & { kind: "Dict"; keys: (Expr | null)[]; values: Expr[] };
export type SetExpr = Span & { kind: "Set"; elts: Expr[] };
export type ListComp = Span & { kind: "ListComp"; elt: Expr; generators: Comprehension[] };
export type SetComp = Span & { kind: "SetComp"; elt: Expr; generators: Comprehension[] };
export type DictComp = Span & { kind: "DictComp"; key: Expr; value: Expr; generators: Comprehension[] };
export type GeneratorExp = Span & { kind: "GeneratorExp"; elt: Expr; generators: Comprehension[] };
export type Await = Span & { kind: "Await"; value: Expr };
export type Yield = Span & { kind: "Yield"; value: Expr | null };
export type YieldFrom = Span & { kind: "YieldFrom"; value: Expr };
export type Compare = Span & { kind: "Compare"; left: Expr; ops: CompareOperator[]; comparators: Expr[] };
export type Call = Span & { kind: "Call"; func: Expr; args: Expr[]; keywords: Keyword[] };
/** `conversion` is -1 for none, or the character code of `s`, `r` or `a`. */
export type FormattedValue = Span & {
  kind: "FormattedValue";
  value: Expr;
  conversion: number;
  format_spec: JoinedStr | null;
};
/** `str` is the source text of `value`. */
export type Interpolation = Span & {
  kind: "Interpolation";
  value: Expr;
  str: string;
  conversion: number;
  format_spec: JoinedStr | null;
};
export type JoinedStr = Span & { kind: "JoinedStr"; values: (Constant | FormattedValue)[] };
export type TemplateStr = Span & { kind: "TemplateStr"; values: (Constant | Interpolation)[] };
/** `prefix` is the field that CPython calls `kind`. */
export type Constant = Span & { kind: "Constant"; value: ConstantValue; prefix?: "u" };
export type Attribute = Span & { kind: "Attribute"; value: Expr; attr: string; ctx: Context };
export type Subscript = Span & { kind: "Subscript"; value: Expr; slice: Expr; ctx: Context };
export type Starred = Span & { kind: "Starred"; value: Expr; ctx: Context };
export type Name = Span & { kind: "Name"; id: string; ctx: Context };
export type List = Span & { kind: "List"; elts: Expr[]; ctx: Context };
export type Tuple = Span & { kind: "Tuple"; elts: Expr[]; ctx: Context };
export type Slice = Span & { kind: "Slice"; lower: Expr | null; upper: Expr | null; step: Expr | null };

export type Expr =
  | BoolOp
  | NamedExpr
  | BinOp
  | UnaryOp
  | Lambda
  | IfExp
  | Dict
  | SetExpr
  | ListComp
  | SetComp
  | DictComp
  | GeneratorExp
  | Await
  | Yield
  | YieldFrom
  | Compare
  | Call
  | FormattedValue
  | Interpolation
  | JoinedStr
  | TemplateStr
  | Constant
  | Attribute
  | Subscript
  | Starred
  | Name
  | List
  | Tuple
  | Slice;

export type MatchValue = Span & { kind: "MatchValue"; value: Expr };
export type MatchSingleton = Span & {
  kind: "MatchSingleton";
  value: Extract<ConstantValue, { type: "None" | "bool" }>;
};
export type MatchSequence = Span & { kind: "MatchSequence"; patterns: Pattern[] };
export type MatchMapping = Span & { kind: "MatchMapping"; keys: Expr[]; patterns: Pattern[]; rest: string | null };
export type MatchClass = Span & {
  kind: "MatchClass";
  cls: Expr;
  patterns: Pattern[];
  kwd_attrs: string[];
  kwd_patterns: Pattern[];
};
export type MatchStar = Span & { kind: "MatchStar"; name: string | null };
export type MatchAs = Span & { kind: "MatchAs"; pattern: Pattern | null; name: string | null };
export type MatchOr = Span & { kind: "MatchOr"; patterns: Pattern[] };
/** Extension: `name as type` matches an instance of `type` and binds `name`. */
export type MatchTypeGuard = Span & { kind: "MatchTypeGuard"; name: string; type: Name };

export type Pattern =
  | MatchValue
  | MatchSingleton
  | MatchSequence
  | MatchMapping
  | MatchClass
  | MatchStar
  | MatchAs
  | MatchOr
  | MatchTypeGuard;

export type TypeVar = Span & { kind: "TypeVar"; name: string; bound: Expr | null; default_value: Expr | null };
export type ParamSpec = Span & { kind: "ParamSpec"; name: string; default_value: Expr | null };
export type TypeVarTuple = Span & { kind: "TypeVarTuple"; name: string; default_value: Expr | null };

export type TypeParam = TypeVar | ParamSpec | TypeVarTuple;

export type Comprehension = Span & { kind: "comprehension"; target: Expr; iter: Expr; ifs: Expr[]; is_async: boolean };
export type ExceptHandler = Span & { kind: "ExceptHandler"; type: Expr | null; name: string | null; body: Stmt[] };
export type Arguments = Span & {
  kind: "arguments";
  posonlyargs: Arg[];
  args: Arg[];
  vararg: Arg | null;
  kwonlyargs: Arg[];
  kw_defaults: (Expr | null)[];
  kwarg: Arg | null;
  defaults: Expr[];
};
export type Arg = Span & { kind: "arg"; arg: string; annotation: Expr | null };
/** A `null` name stands for `**value`. */
export type Keyword = Span & { kind: "keyword"; arg: string | null; value: Expr };
export type Alias = Span & { kind: "alias"; name: string; asname: string | null };
export type WithItem = Span & { kind: "withitem"; context_expr: Expr; optional_vars: Expr | null };
export type MatchCase = Span & { kind: "match_case"; pattern: Pattern; guard: Expr | null; body: Stmt[] };

export type Node =
  | Module
  | Stmt
  | Expr
  | Pattern
  | TypeParam
  | Comprehension
  | ExceptHandler
  | Arguments
  | Arg
  | Keyword
  | Alias
  | WithItem
  | MatchCase;

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;
