core_sources = files(
  'driver/approximation.cpp',
  'driver/backtracking.cpp',
  'driver/class_tactics.cpp',
  'driver/deductive_tactics.cpp',
  'driver/explanation.cpp',
  'driver/forget.cpp',
  'driver/limits.cpp',
  'driver/method.cpp',
  'driver/method_choice.cpp',
  'driver/role_tactics.cpp',
  'driver/rounds.cpp',
  'driver/tactics.cpp',
  'files/catalog.cpp',
  'files/import_finder.cpp',
  'files/loading.cpp',
  'files/output_file.cpp',
  'files/subprocess.cpp',
  'frontend/assembly.cpp',
  'frontend/axiom_renderer.cpp',
  'frontend/clausification.cpp',
  'frontend/declausification.cpp',
  'frontend/fragment.cpp',
  'frontend/hiding.cpp',
  'frontend/phrase_finder.cpp',
  'frontend/term_renderer.cpp',
  'frontend/translator.cpp',
  'names/labels.cpp',
  'names/name_index.cpp',
  'names/name_list.cpp',
  'names/resolver.cpp',
  'names/selection.cpp',
  'names/spelling.cpp',
  'reasoning/counterexamples.cpp',
  'reasoning/data_values.cpp',
  'reasoning/datatypes.cpp',
  'reasoning/entailment.cpp',
  'reasoning/konclude.cpp',
  'reasoning/prover.cpp',
)

cli_sources = files(
  'cli/answers.cpp',
  'cli/arguments.cpp',
  'cli/console.cpp',
  'cli/convert_command.cpp',
  'cli/delivery.cpp',
  'cli/flag_groups.cpp',
  'cli/flags.cpp',
  'cli/forget_command.cpp',
  'cli/name_choice.cpp',
  'cli/reasoning_commands.cpp',
  'cli/setting.cpp',
  'cli/statistics.cpp',
  'cli/summary.cpp',
)

compiler.check_header('range/v3/version.hpp', required: true)
core_needs = [calculus, grammar, heuristics, dependency('gmp'), dependency('threads')]
core_library = static_library('core', core_sources, dependencies: core_needs)
core = declare_dependency(link_with: core_library, dependencies: core_needs)

cli_needs = [core, dependency('CLI11'), dependency('nlohmann_json')]
cli_library = static_library(
  'cli',
  cli_sources,
  cpp_args: '-DELIDE_VERSION="@0@"'.format(meson.project_version()),
  dependencies: cli_needs,
)
cli = declare_dependency(link_with: cli_library, dependencies: cli_needs)
