#include "grammar/syntax.hpp"

#include <algorithm>

#include "grammar/dl/problem.hpp"
#include "grammar/dl/writer.hpp"
#include "grammar/functional/reader.hpp"
#include "grammar/functional/writer.hpp"
#include "grammar/latex/latex.hpp"
#include "grammar/manchester/manchester.hpp"
#include "grammar/obo/obo.hpp"
#include "grammar/obographs/obographs.hpp"
#include "grammar/owlxml/owlxml.hpp"
#include "grammar/rdf/rdf.hpp"
#include "grammar/text/utf8.hpp"
#include "grammar/tptp/tptp.hpp"

namespace elide {
namespace {

constexpr std::array table{
    Syntax{"dl", "problem file", [](const Reading& reading) { read_problem(reading); }, write_dl},
    Syntax{"ofn", "OWL 2 functional syntax", read_functional, write_functional},
    Syntax{"owl", "RDF/XML", read_rdf_xml, write_rdf_xml},
    Syntax{"owx", "OWL/XML", read_owl_xml, write_owl_xml},
    Syntax{"ttl", "Turtle", read_turtle, write_turtle},
    Syntax{"omn", "Manchester syntax", read_manchester, write_manchester},
    Syntax{"obo", "OBO format", read_obo, write_obo},
    Syntax{"json", "OBO Graphs JSON", read_obographs, write_obographs},
    Syntax{"nt", "N-Triples", read_turtle, nullptr},
    Syntax{"tptp", "TPTP", nullptr, write_tptp},
    Syntax{"latex", "LaTeX", nullptr, write_latex},
};

}  // namespace

std::span<const Syntax> syntaxes() { return table; }

const Syntax* syntax_named(std::string_view name) {
  const auto* found = std::ranges::find(table, name, &Syntax::name);
  return found == table.end() ? nullptr : found;
}

const Syntax* syntax_of_path(std::string_view path) {
  std::string name = lowered(path);
  if (name.ends_with(".gz")) name.resize(name.size() - 3);
  const std::size_t dot = name.rfind('.');
  if (dot == std::string::npos) return nullptr;
  const std::string extension = name.substr(dot + 1);
  return syntax_named(extension == "rdf"   ? "owl"
                      : extension == "tex" ? "latex"
                      : extension == "p"   ? "tptp"
                                           : extension);
}

}  // namespace elide
