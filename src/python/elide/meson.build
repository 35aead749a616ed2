python = import('python').find_installation(pure: false)

# The binding only passes values on, and takes much longer to compile with optimisation.
python_module = python.extension_module(
  '_core',
  '../module.cpp',
  include_directories: root,
  link_with: public_objects,
  link_args: '-Wl,--exclude-libs,ALL',
  dependencies: [python.dependency(), dependency('pybind11', include_type: 'system')],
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
