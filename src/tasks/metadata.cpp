#include "src/tasks/metadata.hpp"

#include <map>

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"
#include "grammar/text/iri.hpp"

namespace elide {
namespace {

using enum Construct;

constexpr std::string_view dc_source = "http://purl.org/dc/elements/1.1/source";

bool tells_of_a_version(std::string_view property) {
  const auto is_one_of = [&](std::string_view space, std::initializer_list<std::string_view> locals) {
    return std::ranges::any_of(locals, [&](std::string_view local) { return vocabulary::is(property, space, local); });
  };
  return is_one_of(vocabulary::owl,
                   {"versionInfo", "versionIRI", "priorVersion", "backwardCompatibleWith", "incompatibleWith"}) ||
         is_one_of(vocabulary::obo_in_owl, {"date", "data-version", "version"}) ||
         is_one_of("http://purl.org/dc/terms/", {"hasVersion", "issued", "modified"}) ||
         is_one_of("http://purl.org/pav/", {"version", "previousVersion"});
}

void check_iri(std::string_view what, const std::string& iri) {
  const auto is_forbidden = [](char letter) {
    return static_cast<unsigned char>(letter) <= ' ' ||
           std::string_view("<>\"{}|\\^`\x7f").find(letter) != std::string::npos;
  };
  if (iri.empty() || (has_scheme(iri) && std::ranges::none_of(iri, is_forbidden))) return;
  throw InputError(Fault::Input, fmt::format("the {} '{}' is not a full IRI", what, printable(iri)));
}

/// Follows what the annotations of some names use, and what the annotations of that use.
class MetadataClosure {
 public:
  explicit MetadataClosure(const Ontology& ontology) : ontology_(ontology), expressions_(ontology.expressions) {
    const Symbols& symbols = expressions_.symbols;
    for (std::uint32_t number = 0; number < symbols.size(); ++number) {
      const Symbol name{number};
      if (!symbols.has_iri(name)) continue;
      (is_auxiliary(name) ? auxiliary_ : terms_).insert(symbols.iri_text(name));
    }
  }

  void run(std::span<const Symbol> names) {
    for (const Symbol name : names) add(name);
    for (const Expr annotation : ontology_.annotations) add_what_is_used_by(annotation);
    for (const Axiom& axiom : ontology_.axioms) {
      if (expressions_.is_logical(axiom.expr)) add_what_is_used_by(axiom.expr);
    }
    open_.clear();
    std::multimap<Text, Expr> waiting;
    for (const Axiom& axiom : ontology_.axioms) {
      if (expressions_.is_logical(axiom.expr)) continue;
      const Text about = subject(axiom.expr);
      if (stays(axiom.expr)) {
        add_what_is_used_by(axiom.expr);
      } else if (auxiliary_.contains(about)) {
        waiting.emplace(about, axiom.expr);
      }
    }
    while (!open_.empty()) {
      const auto [first, last] = waiting.equal_range(open_.back());
      open_.pop_back();
      for (auto entry = first; entry != last; ++entry) {
        if (stays(entry->second)) add_what_is_used_by(entry->second);
      }
    }
  }

  [[nodiscard]] bool stays(Expr axiom) const {
    const Construct construct = expressions_.construct(axiom);
    if (is_logical_axiom(construct)) return true;
    if (!iris_.contains(subject(axiom))) return false;
    const Expr last = expressions_.arguments(axiom).back();
    if (construct == Declaration) return names_.contains(expressions_.symbol(last));
    if (construct != AnnotationPropertyDomain && construct != AnnotationPropertyRange) return true;
    return !terms_.contains(expressions_.text_id(last)) || iris_.contains(expressions_.text_id(last));
  }

 private:
  /// Such a name stays if something that stays uses it.
  [[nodiscard]] bool is_auxiliary(Symbol name) const {
    const EntityKind kind = expressions_.symbols.kind(name);
    return kind == EntityKind::AnnotationProperty || kind == EntityKind::Datatype ||
           kind == EntityKind::AnonymousIndividual;
  }

  [[nodiscard]] Text subject(Expr axiom) const {
    return expressions_.text_id(
        expressions_.arguments(axiom)[expressions_.construct(axiom) == AnnotationAssertion ? 1 : 0]);
  }

  void add(Symbol name) {
    if (!names_.insert(name)) return;
    iris_.insert(expressions_.symbols.iri_text(name));
    open_.push_back(expressions_.symbols.iri_text(name));
  }

  void add_what_is_used_by(Expr expr) {
    if (expressions_.is_entity(expr)) add(expressions_.symbol(expr));
    // A subset tag or a type of synonym is an annotation property that stands as a value.
    if (expressions_.construct(expr) == Iri && !terms_.contains(expressions_.text_id(expr))) {
      if (const auto property = expressions_.symbols.find(EntityKind::AnnotationProperty, expressions_.text_id(expr))) {
        add(*property);
      }
    }
    for (const Expr child : expressions_.children(expr)) add_what_is_used_by(child);
  }

  const Ontology& ontology_;
  const Expressions& expressions_;
  IdSet<Text> auxiliary_;  ///< The IRIs of such names,
  IdSet<Text> terms_;      ///< and of all others.
  IdSet<Symbol> names_;
  IdSet<Text> iris_;
  std::vector<Text> open_;
};

Expr with_annotations_among(Expressions& expressions, Expr expr, const IdSet<Symbol>& properties) {
  if (expressions.annotations(expr).empty()) return expr;
  std::vector<Expr> kept;
  for (const Expr annotation : expressions.annotations(expr)) {
    if (!properties.contains(expressions.symbol(expressions.arguments(annotation)[0]))) continue;
    kept.push_back(with_annotations_among(expressions, annotation, properties));
  }
  return expressions.annotated(expr, kept);
}

}  // namespace

void set_identity(Ontology& ontology, const Identity& identity) {
  check_iri("ontology IRI", identity.ontology_iri);
  check_iri("version IRI", identity.version_iri);
  if (!identity.version_iri.empty() && identity.ontology_iri.empty() && ontology.iri.empty()) {
    throw InputError(Fault::Input, "a version IRI needs an ontology IRI, and the input has none; give one too");
  }
  Expressions& expressions = ontology.expressions;
  std::erase_if(ontology.annotations, [&](Expr annotation) {
    return tells_of_a_version(expressions.text(expressions.arguments(annotation)[0]));
  });
  if (const std::string& source = ontology.version_iri.empty() ? ontology.iri : ontology.version_iri; !source.empty()) {
    const Expr property = expressions.entity(EntityKind::AnnotationProperty, dc_source);
    ontology.annotations.push_back(expressions.make(Annotation, {property, expressions.leaf(Iri, source)}));
  }
  if (!identity.ontology_iri.empty()) ontology.iri = identity.ontology_iri;
  ontology.version_iri = identity.version_iri;
}

void make_empty(Ontology& ontology) {
  ontology.axioms.clear();
  ontology.imports.clear();
  ontology.descriptions.clear();
}

void keep_only_metadata_of(Ontology& ontology, std::span<const Symbol> names) {
  MetadataClosure closure(ontology);
  closure.run(names);
  std::erase_if(ontology.axioms, [&](const Axiom& axiom) { return !closure.stays(axiom.expr); });

  // A name that only the dropped axioms have mentioned would vanish with them.
  Expressions& expressions = ontology.expressions;
  const IdSet<Symbol> present(ontology.signature());
  for (const Symbol name : names) {
    if (!present.contains(name)) ontology.axioms.push_back({expressions.make(Declaration, {expressions.entity(name)})});
  }
}

void keep_annotation_properties(Ontology& ontology, std::span<const Symbol> properties,
                                std::span<const Symbol> labelled) {
  Expressions& expressions = ontology.expressions;
  const IdSet<Symbol> kept(properties);
  const IdSet<Text> spared(mapped(labelled, [&](Symbol name) { return expressions.symbols.iri_text(name); }));
  std::erase_if(ontology.axioms, [&](const Axiom& axiom) {
    if (expressions.construct(axiom.expr) != AnnotationAssertion) return false;
    const std::span<const Expr> parts = expressions.arguments(axiom.expr);
    return !kept.contains(expressions.symbol(parts[0])) &&
           !(spared.contains(expressions.text_id(parts[1])) && expressions.text(parts[0]) == vocabulary::label);
  });
  for (Axiom& axiom : ontology.axioms) axiom.expr = with_annotations_among(expressions, axiom.expr, kept);
}

}  // namespace elide
