/// Any bytes, as a list of names, give names or an InputError.
#include "src/files/loading.hpp"
#include "src/names/resolver.hpp"

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) try {
  using namespace elide;
  Warnings warnings;
  static const Document document = load(
      Source{"fuzz", "[Term]\nid: GO:1\nname: cell, red\nis_a: GO:2\n[Term]\nid: GO:2\nname: cell\n"}, {}, warnings);
  const Labels labels(document.ontology);
  Resolver resolver(document.ontology, labels);
  std::vector<Symbol> names;
  resolver.add_file(decode_source("fuzz", std::string(bytes, size), warnings), Purpose::Forget, names);
  resolver.finish(false, warnings);
  return 0;
} catch (const elide::InputError&) {
  return 0;
}
