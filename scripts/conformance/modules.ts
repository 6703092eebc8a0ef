/** The modules of the suite that are scored when none is named: the language, then the library. */
export const DEFAULT_MODULES = `
  test_asyncgen test_augassign test_binop test_bool test_builtin test_bytes test_class test_complex test_coroutines
  test_decorators test_descr test_dict test_except_star test_exception_group test_exceptions test_float test_format
  test_fstring test_generators test_grammar test_int test_iter test_keywordonlyarg test_list test_listcomps test_long
  test_named_expressions test_patma test_positional_only_arg test_property test_raise test_range test_scope test_set
  test_slice test_sort test_str test_super test_tuple test_type_aliases test_type_params test_with test_yield_from

  datetimetester test_abc test_argparse test_array test_asyncio.test_locks test_asyncio.test_queues
  test_asyncio.test_taskgroups test_asyncio.test_timeouts test_asyncio.test_waitfor test_base64 test_bisect
  test_collections test_contextlib test_copy test_csv test_dataclasses test_defaultdict test_deque test_enum
  test_fractions test_functools test_heapq test_itertools test_json test_math test_operator test_ordered_dict
  test_random test_re test_statistics test_string test_struct test_textwrap test_tomllib test_typing
`
  .trim()
  .split(/\s+/);
