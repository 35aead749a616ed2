/// Any bytes give an ontology or an InputError, and an ontology can be written in each syntax and read again.
/// The name of the program, such as fuzz-ttl, says which reader it is for.
#include <cstdlib>
#include <iostream>

#include "grammar/syntax.hpp"

namespace {

using namespace elide;

const Syntax*& subject() {
  static const Syntax* syntax = nullptr;
  return syntax;
}

void check_written(Ontology& ontology, const Syntax& syntax) {
  Warnings warnings;
  Output out;
  syntax.write({ontology, out, warnings});
  const Source source{"written", out.take()};
  try {
    Ontology again;
    syntax.read({source, again, warnings});
  } catch (const InputError& error) {
    std::cerr << source.text << error.what() << '\n';
    std::abort();
  }
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** words) {
  const std::string_view program = **words;
  subject() = syntax_named(program.substr(program.rfind('-') + 1));
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) try {
  Warnings warnings;
  const Source source = decode_source("fuzz", std::string(bytes, size), warnings);
  Ontology ontology;
  subject()->read({.source = source, .ontology = ontology, .warnings = warnings, .base = "file:///a/b"});
  if (const Syntax& syntax = syntaxes()[size % syntaxes().size()]; syntax.write != nullptr && syntax.read != nullptr) {
    check_written(ontology, syntax);
  }
  static_cast<void>(recognise(source));
  return 0;
} catch (const InputError&) {
  return 0;
}
