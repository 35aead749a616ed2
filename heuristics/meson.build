heuristics_sources = files(
  'agenda.cpp',
  'dependency.cpp',
  'fixed_polarity.cpp',
  'frequency.cpp',
  'given.cpp',
  'growth.cpp',
  'heuristic.cpp',
  'listed.cpp',
  'min_fill.cpp',
  'order_space.cpp',
  'polarity.cpp',
  'product.cpp',
  'random.cpp',
  'staged.cpp',
  'clause_statistics.cpp',
  'feedback_set.cpp',
)

heuristics_needs = [logic, dependency('gmp')]
heuristics_library = static_library('heuristics', heuristics_sources, dependencies: heuristics_needs, cpp_pch: common_headers)
heuristics = declare_dependency(link_with: heuristics_library, dependencies: heuristics_needs)
