project(
  'elide',
  'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=1.0.0',
  default_options: [
    'cpp_std=c++20',
    'optimization=2',
    'debug=false',
    'warning_level=3',
    'werror=true',
    'b_ndebug=false',
    # Files are compiled twelve at a time, in a third of the time. So a name must be unique in its library.
    'unity=on',
    'unity_size=12',
  ],
)

compiler = meson.get_compiler('cpp')
add_project_arguments(
  compiler.get_supported_arguments('-Wconversion', '-Wsign-conversion', '-Wnon-virtual-dtor', '-Wno-missing-field-initializers', '-Wno-stringop-overread'),
  language: 'cpp',
)

root = include_directories('.')
boost = dependency('boost', version: '>=1.81', include_type: 'system')
fmt = dependency('fmt', include_type: 'system')

subdir('calculus')
subdir('grammar')
subdir('heuristics')
subdir('src')

elide = executable('elide', 'src/cli/main.cpp', dependencies: cli, install: true)

subdir('tests')
