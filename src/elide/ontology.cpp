#include <charconv>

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

std::string_view kind_of(const Expressions& expressions, Expr expr) {
  using enum Construct;
  constexpr auto without_keyword =
      std::to_array<std::pair<Construct, std::string_view>>({{Iri, "IRI"},
                                                             {Number, "Number"},
                                                             {String, "String"},
                                                             {LanguageTag, "LanguageTag"},
                                                             {Literal, "Literal"},
                                                             {FacetRestriction, "FacetRestriction"},
                                                             {ObjectKeys, "ObjectKeys"},
                                                             {DataKeys, "DataKeys"}});
  if (expressions.is_blank(expr)) return "AnonymousIndividual";
  if (expressions.is_entity(expr)) return keyword(expressions.kind(expr));
  const Construct construct = expressions.construct(expr);
  const auto* found = std::ranges::find(without_keyword, construct, &std::pair<Construct, std::string_view>::first);
  return found == without_keyword.end() ? shape(construct).keyword : found->second;
}

Expression tree_of(const Expressions& expressions, Expr expr) {
  return {.kind = std::string(kind_of(expressions, expr)),
          .value = std::string(is_leaf(expressions.construct(expr)) ? expressions.text(expr) : ""),
          .parts = mapped(expressions.arguments(expr), [&](Expr part) { return tree_of(expressions, part); })};
}

/// Takes a colon and a number from the front of the text.
bool take_number(std::string_view& text, std::size_t& number) {
  if (!text.starts_with(':')) return false;
  const auto [end, failure] = std::from_chars(text.data() + 1, text.data() + text.size(), number);
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return failure == std::errc();
}

}  // namespace

Error public_error(const InputError& error) {
  Error told(error.what());
  told.is_system_error = error.fault() == Fault::System;
  const std::string_view whole = error.what();
  const std::string_view message = whole.substr(0, whole.find('\n'));
  for (std::size_t colon = message.find(':'); colon != std::string_view::npos; colon = message.find(':', colon + 1)) {
    std::string_view rest = message.substr(colon);
    std::size_t line = 0;
    std::size_t column = 0;
    if (told.is_system_error || !take_number(rest, line) || !take_number(rest, column) || !rest.starts_with(": "))
      continue;
    told.file = message.substr(0, colon);
    told.line = line;
    told.column = column;
    break;
  }
  return told;
}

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

elide::Ontology Access::take(Ontology& ontology) {
  if (ontology.state_.use_count() > 1) return copy(ontology);
  const std::shared_ptr<const Ontology::State> state = std::exchange(ontology, Ontology()).state_;
  // No state is made const, and nothing else can see this one.
  return std::move(const_cast<Ontology::State&>(*state).ontology);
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

std::vector<Expression> Ontology::axiom_trees() const {
  const Expressions& expressions = state_->ontology.expressions;
  return mapped(filtered(state_->ontology.sorted_axioms(), [&](Expr axiom) { return expressions.is_logical(axiom); }),
                [&](Expr axiom) { return tree_of(expressions, axiom); });
}

const std::vector<std::string>& Ontology::warnings() const { return state_->warnings; }

}  // namespace elide::v1
