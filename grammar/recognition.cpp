/// Tells the syntaxes apart by how a file begins.
#include <fmt/core.h>

#include "grammar/syntax.hpp"
#include "grammar/text/cursor.hpp"
#include "grammar/xml/parser.hpp"

namespace elide {
namespace {

[[noreturn]] void refuse(const Source& source, std::string_view what) {
  throw InputError(Fault::Input, fmt::format("{}: {}", printable(source.name), what));
}

constexpr std::string_view web_page =
    "this is an HTML page, not an ontology; a download may have saved the page in the place of the file";

struct RootFinder final : xml::Handler {
  struct Found {
    std::string space;
    std::string local;
    bool has_rdf_attribute;
  };

  void open(const xml::Tag& tag) override {
    const auto is_rdf = [](const xml::Attribute& attribute) { return attribute.name.space == vocabulary::rdf; };
    throw Found{std::string(tag.name.space), std::string(tag.name.local), std::ranges::any_of(tag.attributes, is_rdf)};
  }
};

std::string_view xml_syntax(const Source& source) {
  RootFinder finder;
  try {
    xml::parse(source, "", finder);
  } catch (const RootFinder::Found& root) {
    if (root.space == vocabulary::rdf || root.has_rdf_attribute) return "owl";
    if (root.local == "Ontology") return "owx";
    refuse(source, lowered(root.local) == "html"
                       ? std::string(web_page)
                       : fmt::format("this is XML with the root <{}>, which is neither RDF/XML nor OWL/XML",
                                     printable(root.local)));
  }
  return "owl";
}

/// A tag has a space or ends in a name, where an IRI in angle brackets has a scheme and a slash, or starts with `#`.
bool starts_as_xml(std::string_view text) {
  if (text.starts_with("<?") || text.starts_with("<!")) return true;
  const std::string_view inside = text.substr(1, text.find('>') - 1);
  return text.starts_with('<') && (inside.find("xmlns") != std::string_view::npos ||
                                   text.substr(0, 4096).find("</" + std::string(inside.substr(0, inside.find(' '))) +
                                                             ">") != std::string_view::npos ||
                                   inside.ends_with(" /"));
}

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts, [&](std::string_view start) { return text.starts_with(start); });
}

/// No line of a problem file ends in a dot or a semicolon, and none has a second term straight after the first.
bool starts_as_triples(std::string_view text) {
  if (starts_with_any(text, {"@prefix", "@base", "PREFIX ", "BASE ", "base <", "["})) return true;
  const std::string_view line = trimmed(text.substr(0, text.find('\n')));
  if (!starts_with_any(text, {"<", "_:"})) return false;
  const std::string_view second =
      trimmed(text.substr(std::min(text.find(text.starts_with('<') ? '>' : ' '), text.size() - 1) + 1));
  return line.ends_with('.') || line.ends_with(';') || (second.starts_with('<') && !second.starts_with("<=")) ||
         second.starts_with("a ");
}

std::string_view syntax_by_start(const Source& source, std::string_view text) {
  const std::string start = lowered(text.substr(0, 20));
  if (starts_with_any(start, {"<!doctype html", "<html", "<head>", "<body", "<script", "<meta "})) {
    refuse(source, web_page);
  }
  if (text.starts_with("version https://git-lfs")) {
    refuse(source, "this is a Git LFS pointer, not the file itself; run git lfs pull");
  }
  const std::string_view second = trimmed(text.substr(1, 100));
  if ((text.starts_with('{') && second.starts_with('"')) || (text.starts_with('[') && second.starts_with('{'))) {
    if (text.starts_with('{') && text.find("\"graphs\"") != std::string_view::npos) return "json";
    refuse(source,
           "this is JSON with no \"graphs\", so it is not OBO Graphs; convert JSON-LD to another syntax of OWL");
  }
  if (starts_as_xml(text)) return xml_syntax(source);
  for (const std::string_view keyword : {"Prefix", "Ontology"}) {
    if (text.starts_with(keyword) && trimmed(text.substr(keyword.size(), 100)).starts_with('(')) return "ofn";
  }
  if (starts_with_any(text, {"Prefix:", "Ontology:", "Import:", "Class: ", "ObjectProperty: ", "DataProperty: ",
                             "AnnotationProperty: ", "Individual: "})) {
    return "omn";
  }
  const std::string_view first_word = text.substr(0, text.find_first_of(" \t\n"));
  if (starts_with_any(text, {"!", "[Term]", "[Typedef]", "[Instance]", "format-version:"}) ||
      (first_word.ends_with(':') && is_lower(text.front()))) {
    return "obo";
  }
  return starts_as_triples(text) ? "ttl" : "";
}

}  // namespace

const Syntax& recognise(const Source& source) {
  if (trimmed(source.text).empty()) refuse(source, "the file is empty");
  Cursor cursor(source);
  cursor.skip_space();
  if (cursor.at_end()) refuse(source, "the file has nothing but comments");
  if (const Syntax* found = syntax_named(syntax_by_start(source, cursor.rest()))) return *found;
  // `.owl` files hold any syntax, so that extension is no hint.
  const Syntax* named = syntax_of_path(source.name);
  if (named != nullptr && named->read == nullptr) {
    throw InputError(Fault::Input,
                     printable(source.name) + ": " + std::string(named->title) + " is not read as an ontology");
  }
  return named != nullptr && named->name != "owl" ? *named : *syntax_named("dl");
}

}  // namespace elide
