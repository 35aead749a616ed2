foreach syntax : ['dl', 'ofn', 'owl', 'owx', 'ttl', 'omn', 'obo']
  executable(
    'fuzz-' + syntax,
    'reader_fuzzer.cpp',
    dependencies: grammar,
    link_args: get_option('fuzz') ? ['-fsanitize=fuzzer'] : [],
    build_by_default: false,
  )
endforeach
executable(
  'fuzz-names',
  'name_list_fuzzer.cpp',
  dependencies: core,
  link_args: get_option('fuzz') ? ['-fsanitize=fuzzer'] : [],
  build_by_default: false,
)
