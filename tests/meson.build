test_sources = files(
  'calculus/budget_test.cpp',
  'calculus/first_order_test.cpp',
  'calculus/reasoner_cases_test.cpp',
  'calculus/rules_test.cpp',
  'calculus/sroiq_cases_test.cpp',
  'calculus/terms_test.cpp',
  'docs_test.cpp',
  'examples_test.cpp',
  'grammar/formulas_test.cpp',
  'grammar/functional_test.cpp',
  'grammar/mappings_test.cpp',
  'grammar/obo_writer_test.cpp',
  'grammar/obographs_test.cpp',
  'grammar/problem_file_test.cpp',
  'grammar/slips_test.cpp',
  'grammar/syntaxes_test.cpp',
  'heuristics/order_test.cpp',
  'includes_test.cpp',
  'properties/datatypes_test.cpp',
  'properties/deductive_test.cpp',
  'properties/first_order_test.cpp',
  'properties/fixpoint_test.cpp',
  'properties/goals_test.cpp',
  'properties/model_finder_test.cpp',
  'properties/obo_round_trip_test.cpp',
  'properties/profiles_test.cpp',
  'properties/reasoner_test.cpp',
  'properties/sahlqvist_test.cpp',
  'properties/semantic_test.cpp',
  'properties/small_results_test.cpp',
  'properties/sroiq_test.cpp',
  'properties/structural_test.cpp',
  'properties/subset_test.cpp',
  'src/block_heap_test.cpp',
  'src/classify_test.cpp',
  'src/cli_test.cpp',
  'src/datatypes_test.cpp',
  'src/driver_test.cpp',
  'src/experiments_test.cpp',
  'src/explain_test.cpp',
  'src/files_test.cpp',
  'src/fixpoint_test.cpp',
  'src/flags_test.cpp',
  'src/formula_commands_test.cpp',
  'src/guarantees_test.cpp',
  'src/konclude_test.cpp',
  'src/lessons_test.cpp',
  'src/library_test.cpp',
  'src/methods_test.cpp',
  'src/reach_test.cpp',
  'src/release_diff_test.cpp',
  'src/result_size_test.cpp',
  'src/stress_test.cpp',
  'src/subset_test.cpp',
  'src/tasks_test.cpp',
  'src/teaching_test.cpp',
  'src/term_choice_test.cpp',
  'support/allocations.cpp',
  'support/data_ranges.cpp',
  'support/fixpoint_semantics.cpp',
  'support/generator.cpp',
  'support/goal_generator.cpp',
  'support/jobs.cpp',
  'support/model_finder.cpp',
  'support/oracle.cpp',
  'support/problems.cpp',
  'support/profile_generator.cpp',
  'support/profiles.cpp',
  'support/program.cpp',
  'support/proof_classes.cpp',
  'support/proof_edges.cpp',
  'support/proof_goals.cpp',
  'support/sroiq_generator.cpp',
  'support/structures.cpp',
  'tools_test.cpp',
  'grammar/large_files_test.cpp',
  'src/limits_test.cpp',
)

# Linking a layer whole, with only what it may use, fails if it calls into any other.
foreach name, layer : {
  'logic': [logic_library, []],
  'calculus': [calculus_library, calculus_needs],
  'grammar': [grammar_library, grammar_needs],
  'heuristics': [heuristics_library, heuristics_needs],
} + row_layers
  executable('layer-' + name, 'layers.cpp', link_whole: layer[0], dependencies: layer[1])
endforeach

executable('subset', '../examples/library/subset.cpp', dependencies: public)

# Read by the tests as they start, so that no absolute path is compiled in and ccache serves every checkout.
configure_file(
  output: 'locations.txt',
  input: 'locations.txt.in',
  configuration: {'project': meson.project_source_root(), 'program': elide.full_path()},
)

unit_tests = executable(
  'unit-tests',
  test_sources,
  cpp_pch: common_headers,
  cpp_args: '-DELIDE_INTERNAL',
  link_with: [
    static_library('test-main', 'main.cpp', override_options: ['optimization=0'], build_by_default: false),
    block_heap,
  ],
  dependencies: [cli, public, dependency('catch2', version: ['>=2.13', '<3'])],
  override_options: ['unity=on'] + (get_option('optimization') == '0' ? [] : ['optimization=1']),
  build_by_default: false,
)
test('unit-tests', unit_tests, depends: elide, timeout: 900)

if get_option('python')
  test(
    'python',
    python,
    args: ['-B', '-m', 'pytest', '-q', '-p', 'no:cacheprovider', meson.current_source_dir() / 'python'],
    env: {'PYTHONPATH': python_path},
    depends: python_package,
    timeout: 300,
  )
endif

subdir('fuzz')
