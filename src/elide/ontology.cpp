#include "src/elide/access.hpp"
#include "src/files/loading.hpp"
#include "src/files/output_file.hpp"
#include "src/names/spelling.hpp"

namespace elide::v1 {
namespace {

elide::LoadOptions inner_options(const LoadOptions& options) {
  const Syntax* syntax = syntax_named(options.syntax);
  if (!options.syntax.empty() && (syntax == nullptr || syntax->read == nullptr)) {
    throw Error("'" + printable(options.syntax) + "' is no syntax that can be read");
  }
  return {.syntax = syntax,
          .imports = options.follow_imports ? Imports::Follow : Imports::Ignore,
          .catalog = options.catalog,
          .strict = options.strict};
}

const Syntax& writable(const Syntax* syntax, const std::string& given) {
  if (syntax == nullptr || syntax->write == nullptr) {
    throw Error("'" + printable(given) + "' gives no syntax that can be written");
  }
  return *syntax;
}

Warnings write_to(Output& out, const Syntax& syntax, elide::Ontology ontology) {
  Warnings warnings;
  syntax.write({ontology, out, warnings});
  return warnings;
}

std::vector<std::string> iris_of(const elide::Ontology& ontology, EntityKind kind) {
  const Symbols& symbols = ontology.expressions.symbols;
  std::vector<std::string> iris;
  for (const Symbol name : ontology.signature()) {
    if (symbols.kind(name) == kind && symbols.is_forgettable(name)) iris.emplace_back(symbols.iri(name));
  }
  std::ranges::sort(iris);
  return iris;
}

}  // namespace

const char* version() { return ELIDE_VERSION; }

Ontology Access::wrap(elide::Ontology ontology, Warnings warnings) {
  Ontology wrapped;
  wrapped.state_ = std::make_shared<Ontology::State>(Ontology::State{std::move(ontology), std::move(warnings)});
  return wrapped;
}

elide::Ontology Access::copy(const Ontology& ontology) {
  elide::Ontology fresh;
  static_cast<Contents&>(fresh) = copy_into(fresh, inside(ontology));
  return fresh;
}

Ontology::Ontology() : state_(std::make_shared<State>()) {}

Ontology Ontology::load(const std::string& path, const LoadOptions& options) {
  return with_public_errors([&] {
    Warnings warnings;
    Document document = elide::load(path, inner_options(options), warnings);
    return Access::wrap(std::move(document.ontology), std::move(warnings));
  });
}

Ontology Ontology::parse(std::string text, const LoadOptions& options) {
  return with_public_errors([&] {
    Warnings warnings;
    Document document = elide::load(decode_source("text", std::move(text), warnings), inner_options(options), warnings);
    return Access::wrap(std::move(document.ontology), std::move(warnings));
  });
}

std::vector<std::string> Ontology::save(const std::string& path, const std::string& syntax) const {
  return with_public_errors([&] {
    const Syntax& chosen =
        syntax.empty() ? writable(syntax_of_path(path), path) : writable(syntax_named(syntax), syntax);
    OutputFile::check(path);
    OutputFile file(path);
    Warnings warnings = write_to(file.out(), chosen, Access::copy(*this));
    file.finish();
    file.commit();
    return warnings;
  });
}

std::string Ontology::text(const std::string& syntax) const {
  Warnings warnings;
  std::string written = text(syntax, warnings);
  if (syntax == "json" && !warnings.empty()) throw Error(warnings.front());
  return written;
}

std::string Ontology::text(const std::string& syntax, std::vector<std::string>& warnings) const {
  return with_public_errors([&] {
    Output out;
    const Warnings more = write_to(out, writable(syntax_named(syntax), syntax), Access::copy(*this));
    warnings.insert(warnings.end(), more.begin(), more.end());
    return out.take();
  });
}

std::vector<std::string> Ontology::classes() const { return iris_of(state_->ontology, EntityKind::Class); }
std::vector<std::string> Ontology::roles() const { return iris_of(state_->ontology, EntityKind::ObjectProperty); }

std::vector<std::string> Ontology::axioms() const {
  const elide::Ontology& ontology = state_->ontology;
  const Labels labels(ontology);
  return Spelling(ontology, labels).axioms(ontology);
}

const std::vector<std::string>& Ontology::warnings() const { return state_->warnings; }

}  // namespace elide::v1
