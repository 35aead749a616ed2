grammar_sources = files(
  'dl/elaboration.cpp',
  'dl/names.cpp',
  'dl/notation.cpp',
  'dl/parser.cpp',
  'dl/problem.cpp',
  'dl/role_inference.cpp',
  'dl/writer.cpp',
  'functional/reader.cpp',
  'functional/writer.cpp',
  'syntax.cpp',
  'text/encoding.cpp',
  'text/gzip.cpp',
  'text/input_error.cpp',
  'text/prefixes.cpp',
  'text/reading.cpp',
  'text/source.cpp',
  'text/utf8.cpp',
)

grammar_needs = [logic, fmt, dependency('zlib')]
grammar_library = static_library('grammar', grammar_sources, dependencies: grammar_needs)
grammar = declare_dependency(link_with: grammar_library, dependencies: grammar_needs)
