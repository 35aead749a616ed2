fuzzers = {'names': ['name_list_fuzzer.cpp', row['entailment']], 'modal': ['modal_fuzzer.cpp', row['reports']]}
foreach syntax : ['dl', 'ofn', 'owl', 'owx', 'ttl', 'omn', 'obo', 'json']
  fuzzers += {syntax: ['reader_fuzzer.cpp', grammar]}
endforeach

foreach syntax : ['tptp', 'formulas']
  fuzzers += {syntax: ['formula_fuzzer.cpp', row['tasks']]}
endforeach

foreach name, fuzzer : fuzzers
  executable(
    'fuzz-' + name,
    fuzzer[0],
    dependencies: fuzzer[1],
    link_args: get_option('fuzz') ? ['-fsanitize=fuzzer'] : [],
    build_by_default: false,
  )
endforeach
