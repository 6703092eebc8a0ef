const words = (text: string): string[] => text.trim().split(/\s+/);

/** The modules of the suite that are scored when none is named: the language, then the library. */
export const DEFAULT_MODULES = words(`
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
`);

/** What `--wide` adds. None of them starts a server or changes the machine. */
export const FURTHER_MODULES = words(`
  test_baseexception test_compare test_contains test_dictcomps test_dictviews test_dynamic test_enumerate
  test_exception_hierarchy test_exception_variations test_funcattrs test_genericalias test_genericclass test_hash
  test_index test_int_literal test_isinstance test_iterlen test_memoryview test_module test_numeric_tower test_pow
  test_richcmp test_string_literals test_structseq test_subclassinit test_typechecks test_types test_unary

  test_ast test_binascii test_calendar test_cmath test_codecs test_configparser test_context
  test_contextlib_async test_copyreg test_decimal test_difflib test_filecmp test_fileio test_fnmatch test_glob
  test_graphlib test_gzip test_hmac test_html test_htmlparser test_inspect.test_inspect test_ipaddress test_memoryio
  test_minidom test_pickle test_plistlib test_pprint test_pyexpat test_reprlib test_secrets test_shlex test_strptime
  test_tempfile test_timeit test_urlparse test_userdict test_userlist test_userstring test_uuid test_warnings
  test_weakset test_xml_etree test_zlib test_zoneinfo
`);
