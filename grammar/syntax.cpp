#include "grammar/syntax.hpp"

#include <algorithm>

#include "grammar/dl/problem.hpp"
#include "grammar/dl/writer.hpp"
#include "grammar/functional/reader.hpp"
#include "grammar/functional/writer.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

constexpr std::array table{
    Syntax{"dl", "problem file", [](const Reading& reading) { read_problem(reading); }, write_dl},
    Syntax{"ofn", "OWL 2 functional syntax", read_functional, write_functional},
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
  return dot == std::string::npos ? nullptr : syntax_named(name.substr(dot + 1));
}

const Syntax& recognise(const Source& source) {
  std::string_view text = trimmed(source.text);
  if (text.empty()) throw InputError(Fault::Input, printable(source.name) + ": the file is empty");
  while (text.starts_with('#')) text = trimmed(text.substr(std::min(text.find('\n'), text.size())));
  for (const std::string_view keyword : {"Prefix", "Ontology"}) {
    if (text.starts_with(keyword) && trimmed(text.substr(keyword.size())).starts_with('(')) return *syntax_named("ofn");
  }
  return *syntax_named("dl");
}

}  // namespace elide
