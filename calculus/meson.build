logic_sources = files(
  'logic/clause.cpp',
  'logic/clause_set.cpp',
  'logic/constructs.cpp',
  'logic/expressions.cpp',
  'logic/ontology.cpp',
  'logic/roles.cpp',
  'logic/substitution.cpp',
  'logic/symbols.cpp',
  'logic/terms.cpp',
  'logic/triggers.cpp',
)

calculus_sources = files(
  'reasoner/refuter.cpp',
  'reasoner/role_hierarchy.cpp',
  'rules/ackermann.cpp',
  'rules/case_splitting.cpp',
  'rules/clausify.cpp',
  'rules/condensing.cpp',
  'rules/cycle_purify.cpp',
  'rules/definers.cpp',
  'rules/definition.cpp',
  'rules/least_role.cpp',
  'rules/purify.cpp',
  'rules/reduced_form.cpp',
  'rules/role_ackermann.cpp',
  'rules/role_purify.cpp',
  'rules/role_replacement.cpp',
  'rules/role_rewriting.cpp',
  'rules/skolemization.cpp',
  'rules/surfacing.cpp',
  'rules/unrolling.cpp',
  'rules/witness.cpp',
  'simplify/clausal_form.cpp',
  'simplify/pruning.cpp',
  'simplify/subsumption.cpp',
)

logic_library = static_library('logic', logic_sources, include_directories: root, dependencies: boost)
logic = declare_dependency(link_with: logic_library, include_directories: root, dependencies: boost)

calculus_library = static_library('calculus', calculus_sources, dependencies: logic)
calculus = declare_dependency(link_with: calculus_library, dependencies: logic)
