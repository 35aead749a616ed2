#include "src/entailment/datatypes.hpp"

#include "src/entailment/data/built_ins.hpp"
#include "src/entailment/data/colouring.hpp"
#include "src/entailment/data/membership.hpp"

namespace elide {
namespace {

using Inequalities = std::vector<std::vector<std::size_t>>;

/// Sets aside each variable that has more values than neighbours, since it can choose last. The rest fall into
/// connected groups.
std::vector<std::vector<std::size_t>> tight_groups(const Inequalities& neighbours, std::span<const data::Size> sizes) {
  std::vector<std::size_t> degrees = mapped(neighbours, [](const auto& own) { return own.size(); });
  std::vector<bool> is_done(sizes.size());
  std::vector<std::size_t> pending;
  const auto try_aside = [&](std::size_t variable) {
    if (is_done[variable] || sizes[variable].least <= degrees[variable]) return;
    is_done[variable] = true;
    pending.push_back(variable);
  };
  for (std::size_t variable = 0; variable < sizes.size(); ++variable) try_aside(variable);
  while (!pending.empty()) {
    const std::size_t variable = pending.back();
    pending.pop_back();
    for (const std::size_t other : neighbours[variable]) {
      --degrees[other];
      try_aside(other);
    }
  }
  std::vector<std::vector<std::size_t>> groups;
  for (std::size_t first = 0; first < sizes.size(); ++first) {
    if (is_done[first]) continue;
    is_done[first] = true;
    std::vector<std::size_t>& group = groups.emplace_back(1, first);
    for (std::size_t next = 0; next < group.size(); ++next) {
      for (const std::size_t other : neighbours[group[next]]) {
        if (!is_done[other]) group.push_back(other);
        is_done[other] = true;
      }
    }
    std::sort(group.begin(), group.end());
  }
  return groups;
}

/// With the variables numbered by their places in the sorted group.
Inequalities inequalities_within(const std::vector<std::size_t>& group, const Inequalities& neighbours) {
  return mapped(group, [&](std::size_t variable) {
    std::vector<std::size_t> places;
    for (const std::size_t other : neighbours[variable]) {
      const auto place = std::lower_bound(group.begin(), group.end(), other);
      if (place != group.end() && *place == other) places.push_back(static_cast<std::size_t>(place - group.begin()));
    }
    return places;
  });
}

}  // namespace

class Datatypes::Solver {
 public:
  using Ranges = std::vector<const data::Range*>;

  struct Census {
    data::Size size;
    std::optional<data::ValueId> only;
  };

  Solver(const Expressions& expressions, const Terms& terms)
      : expressions(expressions), table(expressions), terms_(terms) {}

  bool define(Expr datatype, Expr range) {
    censuses_.clear();
    return table.define(datatype, range);
  }

  const Census& census(std::span<const Concept> ranges) {
    key_.assign(ranges.begin(), ranges.end());
    sort_unique(key_);
    if (const auto found = censuses_.find(key_); found != censuses_.end()) return found->second;
    if (censuses_.size() == most_censuses) censuses_.clear();
    return censuses_.emplace(key_, has(key_, Concept::Bottom) ? Census{} : count(read(key_))).first->second;
  }

  /// None of them is ⊥.
  Ranges read(std::span<const Concept> concepts) {
    Ranges ranges;
    for (const Concept term : concepts) {
      if (term == Concept::Top) continue;
      const data::Range* range = table.range(terms_.restriction(term));
      ranges.push_back(terms_.kind(term) == Kind::Data ? range : table.complement(range));
    }
    return ranges;
  }

  /// "Yes" comes from the values that are certainly in the ranges, and "no" from those that may be.
  Answer can_differ(const std::vector<Ranges>& variables, const Inequalities& neighbours) {
    std::vector<std::vector<std::size_t>> candidates;
    const std::vector<data::Cell> cells = shared_cells(variables, candidates);
    data::Colouring certain{neighbours, {}, mapped(cells, [](const data::Cell& cell) { return cell.size.least; })};
    data::Colouring possible{neighbours, {}, mapped(cells, [](const data::Cell& cell) { return cell.size.most; })};
    for (std::size_t variable = 0; variable < variables.size(); ++variable) {
      certain.stocks.emplace_back();
      possible.stocks.emplace_back();
      for (const std::size_t cell : candidates[variable]) {
        const data::Size size = size_within(cells[cell], variables[variable]);
        if (size.least > 0 && cells[cell].sample.space != data::Space::Loose) certain.stocks.back().push_back(cell);
        if (size.most > 0) possible.stocks.back().push_back(cell);
      }
    }
    const Answer found = can_colour(certain);
    if (found == Answer::Yes || (certain.stocks == possible.stocks && certain.sizes == possible.sizes)) return found;
    return can_colour(possible) == Answer::No ? Answer::No : Answer::Unknown;
  }

  const Expressions& expressions;
  data::RangeTable table;

 private:
  static constexpr std::size_t most_censuses = std::size_t{1} << 20U;

  struct HashOfRanges {
    std::size_t operator()(const std::vector<Concept>& ranges) const { return mix_all(0, std::span(ranges)); }
  };

  [[nodiscard]] std::vector<data::Cell> named_cells(const std::vector<data::ValueId>& values) const {
    return mapped(values, [&](data::ValueId value) { return named_cell(table.values, value); });
  }

  Census count(const Ranges& ranges) {
    const std::optional<std::vector<data::ValueId>> listed = enumerated_values(ranges);
    Census found;
    std::uint64_t loose = 0;  // Such a value may be one that is counted already.
    const std::vector<data::Cell> cells = listed ? named_cells(*listed) : cells_for(table.values, ranges);
    const data::Cell* last = nullptr;
    for (const data::Cell& cell : cells) {
      data::Size size = size_within(cell, ranges);
      if (cell.sample.space == data::Space::Loose) loose = std::max(loose, std::exchange(size.least, 0));
      if (size.least > 0) last = &cell;
      found.size.add(size);
    }
    if (found.size.most == 1 && last != nullptr && last->is_sample_exact) {
      found.only = last->named ? *last->named : table.values.intern(last->sample);
    }
    found.size.least = std::max(found.size.least, loose);
    return found;
  }

  /// Cells for all of the variables. `candidates` gets, for each, the places of those that may hold its value.
  std::vector<data::Cell> shared_cells(const std::vector<Ranges>& variables,
                                       std::vector<std::vector<std::size_t>>& candidates) const {
    const auto listed = mapped(variables, [](const Ranges& ranges) { return enumerated_values(ranges); });
    std::vector<data::Cell> cells;
    if (has(listed, std::nullopt)) {
      Ranges all;
      for (const Ranges& ranges : variables) all.insert(all.end(), ranges.begin(), ranges.end());
      cells = cells_for(table.values, all);
    } else {
      std::vector<data::ValueId> all;
      for (const auto& values : listed) all.insert(all.end(), values->begin(), values->end());
      sort_unique(all);
      cells = named_cells(all);
    }
    std::vector<std::size_t> every;
    std::map<data::ValueId, std::size_t> places;
    for (const data::Cell& cell : cells) {
      if (cell.named) places.emplace(*cell.named, every.size());
      every.push_back(every.size());
    }
    candidates = mapped(listed, [&](const auto& values) {
      return values ? mapped(*values, [&](data::ValueId value) { return places.at(value); }) : every;
    });
    return cells;
  }

  const Terms& terms_;
  std::unordered_map<std::vector<Concept>, Census, HashOfRanges> censuses_;
  std::vector<Concept> key_;
};

Datatypes::Datatypes(const Expressions& expressions, const Terms& terms)
    : solver_(std::make_unique<Solver>(expressions, terms)) {}
Datatypes::~Datatypes() = default;

bool Datatypes::define(Expr axiom) {
  const std::span<const Expr> parts = solver_->expressions.arguments(axiom);
  return solver_->define(parts[0], parts[1]);
}

Answer Datatypes::has_values(std::span<const Concept> ranges, std::uint32_t count) {
  const data::Size size = solver_->census(ranges).size;
  return size.least >= count ? Answer::Yes : size.most < count ? Answer::No : Answer::Unknown;
}

Answer Datatypes::can_differ(std::span<const std::vector<Concept>> variables,
                             std::span<const std::pair<std::size_t, std::size_t>> pairs) {
  const std::vector<data::Size> sizes =
      mapped(variables, [&](const std::vector<Concept>& ranges) { return solver_->census(ranges).size; });
  if (std::ranges::any_of(sizes, [](data::Size size) { return size.most == 0; })) return Answer::No;
  Inequalities neighbours(variables.size());
  for (const auto& [one, other] : pairs) {
    if (one == other) return Answer::No;
    neighbours[one].push_back(other);
    neighbours[other].push_back(one);
  }
  for (std::vector<std::size_t>& own : neighbours) sort_unique(own);
  return all_answers(tight_groups(neighbours, sizes), [&](const std::vector<std::size_t>& group) {
    return solver_->can_differ(mapped(group, [&](std::size_t variable) { return solver_->read(variables[variable]); }),
                               inequalities_within(group, neighbours));
  });
}

std::optional<std::uint32_t> Datatypes::only_value(std::span<const Concept> ranges) {
  const std::optional<data::ValueId> only = solver_->census(ranges).only;
  return only ? std::optional(static_cast<std::uint32_t>(*only)) : std::nullopt;
}

Answer Datatypes::holds_built_in(std::string_view iri, std::span<const std::uint32_t> values) {
  return data::holds_built_in(
      iri, mapped(values, [&](std::uint32_t value) { return solver_->table.values[data::ValueId{value}]; }));
}

bool Datatypes::is_decided(Expr range) const { return solver_->table.range(range)->is_decided; }

}  // namespace elide
