frontend_sources = files(
  'files/catalog.cpp',
  'files/formula_loading.cpp',
  'files/import_finder.cpp',
  'files/loading.cpp',
  'files/output_file.cpp',
  'files/subprocess.cpp',
  'frontend/assembly.cpp',
  'frontend/axiom_renderer.cpp',
  'frontend/clausification.cpp',
  'frontend/declausification.cpp',
  'frontend/disjoint_pairs.cpp',
  'frontend/dl_safe.cpp',
  'frontend/el_profile.cpp',
  'frontend/fragment.cpp',
  'frontend/helper_names.cpp',
  'frontend/hiding.cpp',
  'frontend/locality.cpp',
  'frontend/phrase_finder.cpp',
  'frontend/placeholders.cpp',
  'frontend/preprocessing.cpp',
  'frontend/term_renderer.cpp',
  'frontend/translator.cpp',
  'frontend/wide_disjointness.cpp',
)

entailment_sources = files(
  'names/edit_distance.cpp',
  'names/labels.cpp',
  'names/name_index.cpp',
  'names/name_list.cpp',
  'names/obsolete_terms.cpp',
  'names/resolver.cpp',
  'names/selection.cpp',
  'names/sentences.cpp',
  'names/spelling.cpp',
  'names/subset_tags.cpp',
  'entailment/anonymous_models.cpp',
  'entailment/axiom_reasoner.cpp',
  'entailment/counterexamples.cpp',
  'entailment/data/built_ins.cpp',
  'entailment/data/calendar.cpp',
  'entailment/data/cells.cpp',
  'entailment/data/characters.cpp',
  'entailment/data/colouring.cpp',
  'entailment/data/membership.cpp',
  'entailment/data/pattern.cpp',
  'entailment/data/ranges.cpp',
  'entailment/data/regions.cpp',
  'entailment/data/string_classes.cpp',
  'entailment/data/values.cpp',
  'entailment/datatypes.cpp',
  'entailment/fallback_reasoner.cpp',
  'entailment/finite_models.cpp',
  'entailment/justification.cpp',
  'entailment/konclude.cpp',
  'entailment/konclude_fragment.cpp',
  'entailment/modular_reasoner.cpp',
  'entailment/readout.cpp',
  'entailment/rolling_up.cpp',
  'entailment/rule_translation.cpp',
  'entailment/sat_solver.cpp',
  'entailment/taxonomy.cpp',
  'entailment/told_classes.cpp',
  'entailment/told_roles.cpp',
)

driver_sources = files(
  'driver/abstraction_tactics.cpp',
  'driver/approximation.cpp',
  'driver/backtracking.cpp',
  'driver/class_tactics.cpp',
  'driver/deductive_tactics.cpp',
  'driver/explanation.cpp',
  'driver/fallback.cpp',
  'driver/fixpoint_binding.cpp',
  'driver/forget.cpp',
  'driver/formula_job.cpp',
  'driver/formula_method.cpp',
  'driver/job.cpp',
  'driver/limits.cpp',
  'driver/link_restoration.cpp',
  'driver/method.cpp',
  'driver/method_choice.cpp',
  'driver/origins.cpp',
  'driver/role_tactics.cpp',
  'driver/rounds.cpp',
  'driver/tactics.cpp',
  'driver/trace.cpp',
  'driver/trace_cases.cpp',
  'driver/working.cpp',
)

tasks_sources = files(
  'tasks/answer_check.cpp',
  'tasks/claim.cpp',
  'tasks/classify.cpp',
  'tasks/concealment.cpp',
  'tasks/correspondence.cpp',
  'tasks/data_forgetting.cpp',
  'tasks/diff.cpp',
  'tasks/forget_defaults.cpp',
  'tasks/forgetting.cpp',
  'tasks/formula_answer_check.cpp',
  'tasks/formula_problem.cpp',
  'tasks/frame_translation.cpp',
  'tasks/group_testing.cpp',
  'tasks/isolated_assertions.cpp',
  'tasks/loss_search.cpp',
  'tasks/lost_disjointness.cpp',
  'tasks/lost_links.cpp',
  'tasks/lost_types.cpp',
  'tasks/metadata.cpp',
  'tasks/module.cpp',
  'tasks/ontology_formulas.cpp',
  'tasks/order_study.cpp',
  'tasks/predicate_quantifiers.cpp',
  'tasks/questions.cpp',
  'tasks/term_changes.cpp',
  'tasks/slim.cpp',
  'tasks/slim_assertions.cpp',
  'tasks/slim_disjointness.cpp',
  'tasks/slim_links.cpp',
  'tasks/slim_roles.cpp',
  'tasks/subset.cpp',
  'tasks/term_choice.cpp',
  'tasks/verify.cpp',
  'tasks/witness_forms.cpp',
)

reports_sources = files(
  'reports/answer_check_lines.cpp',
  'reports/answer_lines.cpp',
  'reports/attempt_log.cpp',
  'reports/axiom_page.cpp',
  'reports/classification_lines.cpp',
  'reports/derivation.cpp',
  'reports/derivation_fragment.cpp',
  'reports/derivation_latex.cpp',
  'reports/derivation_page.cpp',
  'reports/diff_report.cpp',
  'reports/folding.cpp',
  'reports/forget_account.cpp',
  'reports/forget_page.cpp',
  'reports/formula_account.cpp',
  'reports/frame_condition.cpp',
  'reports/html.cpp',
  'reports/json.cpp',
  'reports/lines.cpp',
  'reports/order_study_report.cpp',
  'reports/reasons.cpp',
  'reports/rule_notes.cpp',
  'reports/rule_schemas.cpp',
  'reports/slim_page.cpp',
  'reports/slim_summary.cpp',
  'reports/statistics.cpp',
  'reports/summary.cpp',
  'reports/table.cpp',
  'reports/term_change_report.cpp',
  'reports/verification_lines.cpp',
)

experiments_sources = files(
  'lessons/formula_lesson.cpp',
  'lessons/ontology_lesson.cpp',
  'lessons/ontology_moves.cpp',
  'lessons/tutor.cpp',
  'experiments/columns.cpp',
  'experiments/grid.cpp',
  'experiments/record.cpp',
  'experiments/record_file.cpp',
  'experiments/runner.cpp',
  'experiments/study_page.cpp',
  'experiments/tables.cpp',
)

cli_sources = files(
  'cli/arguments.cpp',
  'cli/check_command.cpp',
  'cli/classify_command.cpp',
  'cli/console.cpp',
  'cli/convert_command.cpp',
  'cli/correspond_command.cpp',
  'cli/diff_command.cpp',
  'cli/experiment_command.cpp',
  'cli/flag_groups.cpp',
  'cli/flags.cpp',
  'cli/forget_command.cpp',
  'cli/formula_commands.cpp',
  'cli/heap.cpp',
  'cli/inputs.cpp',
  'cli/line_editor.cpp',
  'cli/manual.cpp',
  'cli/module_command.cpp',
  'cli/name_choice.cpp',
  'cli/order_study_command.cpp',
  'cli/orders_command.cpp',
  'cli/output_set.cpp',
  'cli/overwriting.cpp',
  'cli/predicate_choice.cpp',
  'cli/reasoning_commands.cpp',
  'cli/step_command.cpp',
  'cli/subset_command.cpp',
  'cli/task_options.cpp',
  'cli/tuning_flag.cpp',
  'cli/watchdog.cpp',
)

assets = custom_target(
  input: files(
    'reports/assets/axiom_page.css',
    'reports/assets/axiom_page.js',
    'reports/assets/class_tree.css',
    'reports/assets/class_tree.js',
    'reports/assets/common.css',
    'reports/assets/common.js',
    'reports/assets/derivation_page.css',
    'reports/assets/derivation_page.js',
    'reports/assets/study_page.css',
    'reports/assets/study_page.js',
  ),
  output: 'assets.cpp',
  command: [find_program('reports/embed-assets'), '@INPUT@'],
  capture: true,
)

compiler.check_header('range/v3/version.hpp', required: true)

# Linking cannot notice a header-only use of a later row, so the includes are checked before anything here is compiled.
include_check = custom_target(
  output: 'includes_checked.h',
  depfile: 'includes_checked.d',
  command: [find_program('check-includes'), meson.project_source_root(), '@OUTPUT@', '@DEPFILE@'],
)

# A row is a library: its name, its sources, and what it needs beside the rows above it. check-includes has their folders.
rows = [
  ['frontend', frontend_sources, [calculus, grammar]],
  ['entailment', entailment_sources, []],
  ['driver', driver_sources, [heuristics]],
  ['tasks', tasks_sources, []],
  ['reports', [reports_sources, assets], []],
]
if not get_option('wheel')
  # Only `elide step` edits lines, so the other commands should not have to load the library for that.
  # Its libbsd needs libmd, and does not tell pkg-config.
  line_editing = [
    dependency('libedit', static: true, include_type: 'system'),
    dependency('libmd', static: true, required: false),
  ]
  rows += [
    ['experiments', experiments_sources, [dependency('nlohmann_json')]],
    ['cli', cli_sources, [dependency('CLI11')] + line_editing],
  ]
endif

row = {}
row_layers = {}
above = declare_dependency(sources: include_check)
foreach entry : rows
  needs = [above] + entry[2]
  library = static_library(entry[0], entry[1], dependencies: needs, cpp_pch: common_headers)
  above = declare_dependency(link_with: library, dependencies: needs)
  row += {entry[0]: above}
  row_layers += {entry[0]: [library, needs]}
endforeach

# The shared library and the Python module each have these objects, and their own copy of the rows.
public_objects = static_library(
  'public',
  files('elide/derivation.cpp', 'elide/ontology.cpp', 'elide/options.cpp', 'elide/tasks.cpp', 'elide/theory.cpp'),
  cpp_args: '-DELIDE_INTERNAL',
  dependencies: row['reports'],
)

block_heap = static_library('block-heap', 'python/block_heap.cpp', include_directories: root)
if get_option('python') or get_option('wheel')
  subdir('python/elide')
endif
if get_option('wheel')
  subdir_done()
endif

cli = row['cli']
public_library = shared_library(
  'elide',
  objects: public_objects.extract_all_objects(recursive: false),
  dependencies: row['reports'],
  link_args: '-Wl,--exclude-libs,ALL',
  version: meson.project_version(),
  install: true,
)
public = declare_dependency(link_with: public_library, include_directories: '.')
install_headers('elide/elide.hpp', subdir: 'elide')
import('pkgconfig').generate(
  name: 'elide',
  description: 'Forgets class and role names from OWL ontologies',
  libraries: ['-L${libdir}', '-lelide'],
)
