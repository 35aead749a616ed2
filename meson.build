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
    # Without dpkg-dev Meson would choose lib64, where Debian's linker and pkg-config do not look.
    'libdir=lib',
    # Files are compiled twelve at a time, in a third of the time. So a name must be unique in its library.
    'unity=on',
    'unity_size=12',
  ],
)

compiler = meson.get_compiler('cpp')
add_project_arguments(
  compiler.get_supported_arguments('-Wconversion', '-Wsign-conversion', '-Wnon-virtual-dtor', '-Wno-missing-field-initializers', '-Wno-stringop-overread'),
  '-fvisibility=hidden',
  '-fvisibility-inlines-hidden',
  '-DELIDE_VERSION="@0@"'.format(meson.project_version()),
  language: 'cpp',
)

root = include_directories('.')
is_sanitized = get_option('b_sanitize') != 'none' and not get_option('fuzz')
common_headers = is_sanitized ? [meson.project_source_root() / 'tests/pch/common.hpp'] : []
boost = dependency('boost', version: '>=1.81', include_type: 'system')

# Loading the C++ runtime takes a tenth of an ordinary run, so the program has its own copy. A shared fmt would load it.
fmt = declare_dependency(
  compile_args: '-DFMT_HEADER_ONLY',
  dependencies: dependency('fmt', include_type: 'system').partial_dependency(compile_args: true, includes: true),
)
# Instrumenting all of fmt again in each file would take half the time of a build with sanitizers.
if is_sanitized
  fmt = declare_dependency(compile_args: '-DFMT_SHARED', dependencies: dependency('fmt', include_type: 'system'))
endif
own_runtime = ['-static-libstdc++', '-static-libgcc']
if get_option('b_sanitize') != 'none' or not compiler.has_multi_link_arguments(own_runtime)
  own_runtime = []
endif

subdir('calculus')
subdir('grammar')
subdir('heuristics')
subdir('src')
if get_option('wheel')
  subdir_done()
endif

elide = executable('elide', 'src/cli/main.cpp', dependencies: cli, link_args: own_runtime, install: true)

foreach output, how : {
  'elide.1': ['--man', get_option('mandir') / 'man1'],
  'elide.bash': ['--completion', get_option('datadir') / 'bash-completion' / 'completions'],
}
  custom_target(output: output, command: [elide, how[0]], capture: true, install: true, install_dir: how[1])
endforeach

manual = get_option('datadir') / 'doc' / 'elide'
install_data('README.md', 'LICENSE', install_dir: manual)
install_subdir('docs', install_dir: manual)
install_subdir('examples', install_dir: manual)

subdir('tests')
