#include "src/tasks/term_choice.hpp"

#include "src/entailment/fallback_reasoner.hpp"
#include "src/names/subset_tags.hpp"

namespace elide {
namespace {

enum class Towards : std::uint8_t { Descendants, Ancestors };

/// Finds what is below or above some classes and properties.
class Relatives {
 public:
  Relatives(Ontology& ontology, std::span<const Symbol> signature, const ReasoningOptions& options)
      : expressions_(ontology.expressions),
        signature_(signature),
        options_(options),
        axioms_(logical_axioms(expressions_, ontology.axioms)) {}

  /// With the names themselves.
  std::vector<Symbol> of(std::vector<Symbol> names, Towards direction) {
    const std::vector<Symbol> classes = filtered(names, [&](Symbol name) { return is_class(name); });
    if (classes.size() < names.size()) add_properties(names, direction);
    if (classes.empty()) return names;
    const ToldClasses told(expressions_, axioms_);
    std::ranges::copy(direction == Towards::Ancestors ? told.above(classes) : told.below(classes),
                      std::back_inserter(names));
    if (direction == Towards::Ancestors) {
      add_superclasses(classes, names);
    } else {
      add_subclasses(classes, names);
    }
    return names;
  }

  [[nodiscard]] bool are_complete() const { return are_complete_; }

 private:
  [[nodiscard]] bool is_class(Symbol name) const { return expressions_.symbols.kind(name) == EntityKind::Class; }

  void add_properties(std::vector<Symbol>& names, Towards direction) const {
    const std::vector<Symbol> starts = filtered(names, [&](Symbol name) { return !is_class(name); });
    ToldRoles told(expressions_, axioms_);
    for (const Symbol other : signature_) {
      const auto is_related = [&](Symbol start) {
        return direction == Towards::Ancestors ? told.includes(other, start) : told.includes(start, other);
      };
      if (!is_class(other) && std::ranges::any_of(starts, is_related)) names.push_back(other);
    }
  }

  std::vector<Symbol> superclasses(FallbackReasoner& reasoner, Symbol name) {
    const auto found = reasoner.superclasses(name);
    if (found.is_unsatisfiable) return {};
    are_complete_ = are_complete_ && found.is_complete;
    return found.names;
  }

  void add_superclasses(std::span<const Symbol> classes, std::vector<Symbol>& names) {
    FallbackReasoner reasoner(expressions_, module_of(expressions_, axioms_, classes, ModuleKind::Bottom), options_);
    for (const Symbol name : classes) std::ranges::copy(superclasses(reasoner, name), std::back_inserter(names));
  }

  /// The ⊤-module of a class has all that is below it, unless that is everything.
  void add_subclasses(std::span<const Symbol> classes, std::vector<Symbol>& names) {
    const IdSet<Symbol> roots(classes);
    const auto is_root = [&](Symbol name) { return roots.contains(name); };
    FallbackReasoner reasoner(expressions_, module_of(expressions_, axioms_, classes, ModuleKind::Top), options_);
    if (is_root(Symbols::thing) || std::ranges::any_of(superclasses(reasoner, Symbols::thing), is_root)) {
      std::ranges::copy_if(signature_, std::back_inserter(names), [&](Symbol name) { return is_class(name); });
      return;
    }
    const IdSet<Symbol> known(names);
    std::vector<Symbol> inferred = filtered(symbols_in(expressions_, reasoner.axioms()), [&](Symbol name) {
      return is_class(name) && !Symbols::is_built_in(name) && !known.contains(name) &&
             std::ranges::any_of(superclasses(reasoner, name), is_root);
    });
    names.insert(names.end(), inferred.begin(), inferred.end());
  }

  Expressions& expressions_;
  std::span<const Symbol> signature_;
  const ReasoningOptions& options_;
  std::vector<Expr> axioms_;
  bool are_complete_ = true;
};

std::vector<Symbol> resolved_terms(Resolver& resolver, std::string_view flag, std::span<const std::string> texts,
                                   Purpose purpose) {
  std::vector<Symbol> names;
  for (const std::string& text : texts) resolver.add_argument(flag, text, purpose, names);
  return names;
}

}  // namespace

ChosenTerms choose_terms(Ontology& ontology, Resolver& resolver, const std::optional<std::vector<Symbol>>& listed,
                         const TermSelectors& selectors, const ReasoningOptions& options, Warnings& warnings) {
  const Symbols& symbols = ontology.expressions.symbols;
  ChosenTerms chosen{.names = listed.value_or(std::vector<Symbol>{}),
                     .excluded = resolved_terms(resolver, "--exclude", selectors.excluded, Purpose::Exclude)};
  for (const std::string& path : selectors.excluded_files) {
    resolver.add_file(load_source(path, warnings), Purpose::Exclude, chosen.excluded);
  }
  const auto add = [&](std::span<const Symbol> names) {
    std::ranges::copy_if(names, std::back_inserter(chosen.names),
                         [](Symbol name) { return !Symbols::is_built_in(name); });
  };

  const std::vector<Symbol> roots = resolved_terms(resolver, "--branch", selectors.branches, Purpose::Keep);
  const std::vector<Symbol> leaves = resolved_terms(resolver, "--ancestors", selectors.ancestors, Purpose::Keep);
  if (!roots.empty() || !leaves.empty()) {
    Relatives relatives(ontology, resolver.signature(), options);
    add(relatives.of(roots, Towards::Descendants));
    add(relatives.of(leaves, Towards::Ancestors));
    if (!relatives.are_complete()) {
      warnings.emplace_back(
          "the reasoner could not place every class, so --branch or --ancestors may miss a term that "
          "the input does not state to be there");
    }
  }
  chosen.limits_roles = std::ranges::any_of(chosen.names, [&](Symbol name) { return symbols.is_role(name); });

  for (const std::string& tag : selectors.subsets) add(terms_tagged(ontology, resolver.signature(), tag));
  for (const std::string& prefix : selectors.prefixes) add(names_under(ontology, prefix, "the ontology"));
  if (!listed && !selectors.add_terms()) {
    add(filtered(resolver.signature(), [&](Symbol name) { return symbols.kind(name) == EntityKind::Class; }));
  }
  IdSet<Symbol> seen(chosen.excluded);
  chosen.names = filtered(chosen.names, [&](Symbol name) { return seen.insert(name); });
  return chosen;
}

}  // namespace elide
