heuristics_sources = files(
  'agenda.cpp',
  'given.cpp',
  'polarity.cpp',
)

heuristics_library = static_library('heuristics', heuristics_sources, dependencies: logic)
heuristics = declare_dependency(link_with: heuristics_library, dependencies: logic)
