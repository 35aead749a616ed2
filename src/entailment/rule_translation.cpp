#include "src/entailment/rule_translation.hpp"

#include <map>

namespace elide {
namespace {

class RuleTranslation {
 public:
  RuleTranslation(Expressions& expressions, Translator& translator)
      : expressions_(expressions), translator_(translator) {}

  std::optional<SafeRule> run(Expr axiom) {
    const std::span<const Expr> parts = expressions_.arguments(axiom);
    if (expressions_.construct(axiom) == Construct::HasKey) {
      add_key(parts);
    } else {
      for (const Expr atom : expressions_.arguments(parts[0])) add_atom(rule_.body, atom);
      const std::span<const Expr> head = expressions_.arguments(parts[1]);
      for (const Expr atom : head) {
        if (!is_query_atom(expressions_, atom)) add_atom(rule_.head, atom);
      }
      // A query says nothing, but an empty head would say that the body never holds.
      if (!head.empty() && rule_.head.empty()) {
        rule_.body = {{.kind = Kind::Class, .arguments = {new_variable()}, .term = Concept::Bottom}};
        return std::move(rule_);
      }
    }
    return is_whole_ ? std::optional(std::move(rule_)) : std::nullopt;
  }

 private:
  using Kind = RuleAtom::Kind;

  Concept term(Expr expr) {
    const std::optional<Concept> found = translator_.whole_term(expr);
    is_whole_ = is_whole_ && found.has_value();
    return found.value_or(Concept::Top);
  }

  RuleVariable new_variable() { return rule_.fixed.push(none<Concept>); }

  /// `one_of` is the construct of an enumeration of such arguments.
  RuleVariable argument(Expr expr, Construct one_of) {
    const auto [entry, is_new] = variables_.try_emplace(expr, rule_.fixed.next_id(), one_of);
    if (is_new) {
      const bool is_variable = expressions_.construct(expr) == Construct::Variable;
      rule_.fixed.push(is_variable ? none<Concept> : term(expressions_.make(one_of, {expr})));
    }
    is_whole_ = is_whole_ && entry->second.second == one_of;
    return entry->second.first;
  }
  RuleVariable individual(Expr expr) { return argument(expr, Construct::ObjectOneOf); }
  RuleVariable value(Expr expr) { return argument(expr, Construct::DataOneOf); }

  /// ∇ holds of any two individuals, and the empty role of none.
  void add_edge(std::vector<RuleAtom>& side, Kind kind, Expr property, RuleVariable from, RuleVariable to) {
    if (kind == Kind::Value) {
      term(expressions_.make(Construct::DataSomeValuesFrom, {property, expressions_.entity(Symbols::any_literal)}));
    }
    const Role role = translator_.role(property);
    if (role == Role::Empty) {
      side.push_back({.kind = Kind::Class, .arguments = {from}, .term = Concept::Bottom});
    } else if (role == Role::Universal) {
      for (const RuleVariable end : {from, to})
        side.push_back({.kind = Kind::Class, .arguments = {end}, .term = Concept::Top});
    } else {
      side.push_back({.kind = kind, .arguments = {from, to}, .role = role});
    }
  }

  void add_key(std::span<const Expr> parts) {
    const std::vector<RuleVariable> pair{new_variable(), new_variable()};
    for (const RuleVariable one : pair)
      rule_.body.push_back({.kind = Kind::Class, .arguments = {one}, .term = term(parts[0])});
    for (const Kind kind : {Kind::Edge, Kind::Value}) {
      for (const Expr property : expressions_.arguments(parts[kind == Kind::Edge ? 1 : 2])) {
        const RuleVariable shared = new_variable();
        for (const RuleVariable one : pair) add_edge(rule_.body, kind, property, one, shared);
      }
    }
    rule_.head.push_back({.kind = Kind::Same, .arguments = pair});
  }

  void add_atom(std::vector<RuleAtom>& side, Expr atom) {
    const std::span<const Expr> parts = expressions_.arguments(atom);
    const Construct construct = expressions_.construct(atom);
    if (construct == Construct::ClassAtom) {
      side.push_back({.kind = Kind::Class, .arguments = {individual(parts[1])}, .term = term(parts[0])});
    } else if (construct == Construct::DataRangeAtom) {
      side.push_back({.kind = Kind::Range, .arguments = {value(parts[1])}, .term = term(parts[0])});
    } else if (construct == Construct::ObjectPropertyAtom) {
      const RuleVariable from = individual(parts[1]);
      add_edge(side, Kind::Edge, parts[0], from, individual(parts[2]));
    } else if (construct == Construct::DataPropertyAtom) {
      const RuleVariable from = individual(parts[1]);
      add_edge(side, Kind::Value, parts[0], from, value(parts[2]));
    } else if (construct == Construct::BuiltInAtom) {
      side.push_back({.kind = Kind::BuiltIn,
                      .arguments = mapped(parts.subspan(1), [&](Expr part) { return value(part); }),
                      .built_in = expressions_.text(parts[0])});
    } else {
      side.push_back({.kind = construct == Construct::SameIndividualAtom ? Kind::Same : Kind::Different,
                      .arguments = {individual(parts[0]), individual(parts[1])}});
    }
  }

  Expressions& expressions_;
  Translator& translator_;
  SafeRule rule_;
  std::map<Expr, std::pair<RuleVariable, Construct>> variables_;
  bool is_whole_ = true;
};

}  // namespace

bool is_query_atom(const Expressions& expressions, Expr atom) {
  if (expressions.construct(atom) != Construct::BuiltInAtom) return false;
  const std::string_view iri = expressions.text(expressions.arguments(atom)[0]);
  return iri.starts_with("http://sqwrl.stanford.edu/ontologies/built-ins/3.4/sqwrl.owl#") ||
         iri.starts_with("http://swrl.stanford.edu/ontologies/built-ins/3.3/query.owl#");
}

std::optional<SafeRule> translate_key_or_rule(Expressions& expressions, Translator& translator, Expr axiom) {
  return RuleTranslation(expressions, translator).run(axiom);
}

}  // namespace elide
