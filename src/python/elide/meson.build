python = import('python').find_installation(pure: false)

# See operator_new.cpp. The unwinder stays shared, since the C library unwinds a thread that ends with its own copy.
exports = meson.current_source_dir() / '..' / 'exports.map'
own_heap = declare_dependency()
if own_runtime.length() > 0
  own_heap = declare_dependency(
    compile_args: '-DPYBIND11_INTERNALS_KIND="_elide"',
    link_whole: static_library('operator-new', '../operator_new.cpp', include_directories: root),
    link_with: block_heap,
    link_args: '-static-libstdc++',
  )
endif

# The binding only passes values on, and takes much longer to compile with optimisation.
python_module = python.extension_module(
  '_core',
  '../module.cpp',
  include_directories: root,
  link_with: public_objects,
  link_args: '-Wl,--version-script=' + exports,
  link_depends: exports,
  dependencies: [python.dependency(), dependency('pybind11', include_type: 'system'), own_heap],
  override_options: ['optimization=0', 'unity=off'],
  subdir: 'elide',
  install: true,
)

python_files = ['__init__.py', '_core.pyi', '_documents.py', '_html.py', '_results.py', '_tasks.py', 'py.typed']
python.install_sources(python_files, subdir: 'elide')

# With these copies the package can be imported from the build folder.
python_package = [python_module]
foreach file : python_files
  python_package += import('fs').copyfile(file)
endforeach
python_path = meson.project_build_root() / 'src' / 'python'
