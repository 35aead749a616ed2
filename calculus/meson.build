logic_sources = files(
  'logic/clause.cpp',
  'logic/clause_set.cpp',
  'logic/constructs.cpp',
  'logic/expressions.cpp',
  'logic/language.cpp',
  'logic/ontology.cpp',
  'logic/parallel.cpp',
  'logic/roles.cpp',
  'logic/substitution.cpp',
  'logic/symbols.cpp',
  'logic/terms.cpp',
  'logic/triggers.cpp',
)

calculus_sources = files(
  'outline.cpp',
  'reasoner/context.cpp',
  'reasoner/normal_form.cpp',
  'reasoner/path_prefixes.cpp',
  'reasoner/reasoner.cpp',
  'reasoner/refuter.cpp',
  'reasoner/role_box.cpp',
  'reasoner/saturation.cpp',
  'reasoner/successors.cpp',
  'rules/abox_completion.cpp',
  'rules/ackermann.cpp',
  'rules/case_splitting.cpp',
  'rules/clausify.cpp',
  'rules/condensing.cpp',
  'rules/cycle_purify.cpp',
  'rules/deduction.cpp',
  'rules/definer_form.cpp',
  'rules/definers.cpp',
  'rules/definition.cpp',
  'rules/descriptions.cpp',
  'rules/eli.cpp',
  'rules/eli_trees.cpp',
  'rules/least_role.cpp',
  'rules/purify.cpp',
  'rules/reduced_form.cpp',
  'rules/resolution.cpp',
  'rules/role_ackermann.cpp',
  'rules/role_context.cpp',
  'rules/role_purify.cpp',
  'rules/role_replacement.cpp',
  'rules/role_rewriting.cpp',
  'rules/skolemization.cpp',
  'rules/surfacing.cpp',
  'rules/unrolling.cpp',
  'rules/weakening.cpp',
  'rules/witness.cpp',
  'simplify/clausal_form.cpp',
  'simplify/pruning.cpp',
  'simplify/subsumption.cpp',
  'workspace.cpp',
)

logic_needs = [boost, dependency('threads')]
logic_library = static_library('logic', logic_sources, include_directories: root, dependencies: logic_needs)
logic = declare_dependency(link_with: logic_library, include_directories: root, dependencies: logic_needs)

calculus_library = static_library('calculus', calculus_sources, dependencies: logic)
calculus = declare_dependency(link_with: calculus_library, dependencies: logic)
