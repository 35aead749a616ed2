#include "calculus/first_order/unskolemization.hpp"

#include "calculus/first_order/quantifiers.hpp"

namespace elide::fo {
namespace {

/// The items in groups, of which no two share a key.
template <class Item, class Keys>
std::vector<std::vector<Item>> linked_groups(WorkMeter& meter, const std::vector<Item>& items, Keys keys_of) {
  std::vector<std::pair<decltype(keys_of(items.front())), std::vector<Item>>> groups;
  for (const Item& item : items) {
    typename decltype(groups)::value_type own{keys_of(item), {item}};
    meter.spend(std::ssize(groups));
    for (auto& other : std::exchange(groups, {})) {
      if (std::ranges::find_first_of(own.first, other.first) == own.first.end()) {
        groups.push_back(std::move(other));
        continue;
      }
      add_new(own.first, other.first);
      own.second.insert(own.second.begin(), other.second.begin(), other.second.end());
    }
    groups.push_back(std::move(own));
  }
  return mapped(groups, [](const auto& group) { return group.second; });
}

class Unskolemizer {
 public:
  using Clauses = std::vector<Literals>;

  Unskolemizer(Engine& engine, std::span<const Symbol> functions) : engine_(engine), functions_(functions) {}

  std::optional<Formula> undo(const Clauses& clauses) {
    FormulaList results;
    for (const Clauses& group :
         linked_groups(engine_.meter, clauses, [&](const Literals& one) { return functions_in(one); })) {
      const std::optional<Formula> found = undo_linked(group);
      if (!found) return std::nullopt;
      results.push_back(*found);
    }
    return formulas_.all_of(results);
  }

 private:
  using Places = std::map<Symbol, std::size_t>;

  void add_skolem_terms(std::span<const Term> terms, TermList& found) {
    for (const Term term : terms) {
      engine_.meter.spend(1);
      if (is_variable(term)) continue;
      if (functions_.contains(formulas_.symbol(term)) && !has(found, term)) found.push_back(term);
      add_skolem_terms(formulas_.arguments(term), found);
    }
  }

  TermList skolem_terms(const Literals& clause) {
    TermList found;
    for (const Formula literal : clause) add_skolem_terms(formulas_.terms(literal), found);
    return found;
  }

  std::vector<Symbol> functions_in(const Literals& clause) {
    return mapped(skolem_terms(clause), [&](Term term) { return formulas_.symbol(term); });
  }

  /// With what `change` makes of each Skolem term's function and arguments, from the inside out.
  template <class Change>
  Term changed(Term term, const Change& change) {
    if (is_variable(term)) return term;
    const Symbol function = formulas_.symbol(term);
    const TermList arguments = mapped(formulas_.arguments(term), [&](Term one) { return changed(one, change); });
    return functions_.contains(function) ? change(function, arguments) : formulas_.apply(function, arguments);
  }

  template <class Change>
  Literals changed(const Literals& clause, const Change& change) {
    return mapped(clause, [&](Formula literal) {
      if (is_constant(literal)) return literal;
      return formulas_.with_terms(literal,
                                  mapped(formulas_.terms(literal), [&](Term one) { return changed(one, change); }));
    });
  }

  std::optional<Formula> undo_linked(const Clauses& clauses) {
    std::vector<Symbol> functions;
    for (const Literals& clause : clauses) add_new(functions, functions_in(clause));
    if (functions.empty()) return closure(formulas_, clauses.front());
    const auto constant =
        std::ranges::find(functions, 0, [&](Symbol one) { return static_cast<int>(formulas_.arity(one)); });
    if (constant != functions.end()) return bind_constant(clauses, *constant);
    const std::vector<TermList> terms = mapped(clauses, [&](const Literals& clause) { return skolem_terms(clause); });
    if (Places places; choose_places(terms, functions, places)) return fix_argument(clauses, places);
    return split_a_clause(clauses);
  }

  std::optional<Formula> bind_constant(const Clauses& clauses, Symbol constant) {
    const Term witness = formulas_.fresh_variable();
    const auto change = [&](Symbol function, const TermList& arguments) {
      return function == constant ? witness : formulas_.apply(function, arguments);
    };
    const std::optional<Formula> inner =
        undo(mapped(clauses, [&](const Literals& one) { return changed(one, change); }));
    if (!inner) return std::nullopt;
    return quantify(engine_, Form::Exists, std::array{witness}, *inner);
  }

  /// The arguments that the terms have at the places chosen so far, without repeats.
  TermList arguments_at(const TermList& terms, const Places& places) {
    engine_.meter.spend(std::ssize(terms));
    TermList found;
    for (const Term term : terms) {
      const auto place = places.find(formulas_.symbol(term));
      if (place != places.end()) found.push_back(formulas_.arguments(term)[place->second]);
    }
    sort_unique(found);
    return found;
  }

  /// One place of each function, so that in each clause all have the same argument there.
  bool choose_places(const std::vector<TermList>& terms, std::span<const Symbol> functions, Places& places) {
    if (functions.empty()) return true;
    const auto agree = [&](const TermList& some) { return arguments_at(some, places).size() <= 1; };
    for (std::size_t place = 0; place < formulas_.arity(functions.front()); ++place) {
      places[functions.front()] = place;
      if (std::ranges::all_of(terms, agree) && choose_places(terms, functions.subspan(1), places)) return true;
    }
    places.erase(functions.front());
    return false;
  }

  std::optional<Formula> fix_argument(const Clauses& clauses, const Places& places) {
    const Term shared = formulas_.fresh_variable();
    std::map<Symbol, Symbol> shorter;
    for (const auto& [function, place] : places) {
      shorter[function] = formulas_.fresh_symbol(Formulas::function_kind, "sk", formulas_.arity(function) - 1);
      functions_.insert(shorter[function]);
    }
    const auto change = [&](Symbol function, TermList arguments) {
      arguments.erase(arguments.begin() + static_cast<std::ptrdiff_t>(places.at(function)));
      return formulas_.apply(shorter.at(function), arguments);
    };
    const std::optional<Formula> inner = undo(mapped(clauses, [&](const Literals& clause) {
      const Term argument = arguments_at(skolem_terms(clause), places).front();
      Literals result = changed(clause, change);
      if (is_variable(argument) && !is_fresh(argument)) {
        for (Formula& literal : result) literal = formulas_.substitute(literal, std::array{Binding{argument, shared}});
      } else {
        result.push_back(negate(formulas_.equal(shared, argument)));
      }
      return result;
    }));
    if (!inner) return std::nullopt;
    return quantify(engine_, Form::ForAll, std::array{shared}, *inner);
  }

  /// Parts of a clause that share no variable are cases.
  std::optional<Formula> split_a_clause(Clauses clauses) {
    const auto variables_of = [&](Formula literal) { return universal_variables(formulas_, std::array{literal}); };
    for (Literals& clause : clauses) {
      const Clauses parts = linked_groups(engine_.meter, clause, variables_of);
      if (std::ranges::count_if(parts, [&](const Literals& part) { return !skolem_terms(part).empty(); }) < 2) continue;
      FormulaList cases;
      for (const Literals& part : parts) {
        clause = part;
        const std::optional<Formula> found = undo(clauses);
        if (!found) return std::nullopt;
        cases.push_back(*found);
      }
      return formulas_.any_of(cases);
    }
    return std::nullopt;
  }

  Engine& engine_;
  Formulas& formulas_ = engine_.formulas;
  IdSet<Symbol> functions_;
};

}  // namespace

std::optional<Formula> unskolemize(Engine& engine, const std::vector<Literals>& clauses,
                                   std::span<const Symbol> functions) {
  return Unskolemizer(engine, functions).undo(clauses);
}

}  // namespace elide::fo
