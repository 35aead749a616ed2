#include "calculus/logic/condition_index.hpp"

namespace elide {
namespace {

/// Up to here the children of a branch are searched one by one.
constexpr std::uint32_t few_children = 6;

std::uint64_t hash_of_child(ConditionIndex::Branch parent, std::uint32_t atom) {
  return mix(mix(0, index(parent)), atom);
}

}  // namespace

void ConditionIndex::add(const Terms& terms, ClauseId id, Concept body) {
  read(terms, body);
  for (const Concept head : heads_) {
    if (roots_[head] == Branch::None) roots_[head] = make_node();
    Branch branch = roots_[head];
    for (const Letter next : letters_) {
      const Branch known = find(branch, next);
      branch = known != Branch::None ? known : add_child(branch, next);
    }
    ++nodes_[branch].clauses;
    nodes_[branch].clause_sum += static_cast<std::uint32_t>(id);
  }
}

void ConditionIndex::remove(const Terms& terms, ClauseId id, Concept body) {
  read(terms, body);
  const auto is_empty = [&](const Node& node) { return node.clauses == 0 && node.first == decltype(node.first){}; };
  for (const Concept head : heads_) {
    path_.assign(1, roots_[head]);
    for (const Letter next : letters_) path_.push_back(find(path_.back(), next));
    --nodes_[path_.back()].clauses;
    nodes_[path_.back()].clause_sum -= static_cast<std::uint32_t>(id);
    while (!path_.empty() && is_empty(nodes_[path_.back()])) {
      const Branch branch = path_.back();
      path_.pop_back();
      if (path_.empty()) {
        roots_[head] = Branch::None;
      } else {
        unlink(path_.back(), branch, letters_[path_.size() - 1].test);
      }
      nodes_[branch] = {};
      unused_.push_back(branch);
    }
  }
}

/// A clause that is not filed has no heads.
void ConditionIndex::read(const Terms& terms, Concept body) {
  const std::span<const Concept> disjuncts =
      terms.kind(body) == Kind::Or ? terms.operands(body) : std::span(&body, body == Concept::Bottom ? 0 : 1);
  Concept head = Concept::Bottom;
  heads_.clear();
  conjuncts_.clear();
  letters_.clear();
  for (const Concept disjunct : disjuncts) {
    if (terms.kind(disjunct) == Kind::All && (terms.filler(disjunct) == Concept::Bottom || disjuncts.size() == 1)) {
      has_domains_or_ranges_ = true;
    }
    if (is_negation(terms.kind(disjunct))) {
      conjuncts_.push_back(negate(disjunct));
    } else if (std::exchange(head, disjunct) != Concept::Bottom) {
      return;
    }
  }
  if (head != Concept::Bottom && conjuncts_.size() == 1 && terms.is_atom(conjuncts_.front())) return;
  const std::span<const Concept> parts = terms.kind(head) == Kind::And ? terms.operands(head) : std::span(&head, 1);
  heads_.assign(parts.begin(), parts.end());
  spell_conjuncts(terms, 0);
}

/// Spells those from `first` on, and takes them off the list. Atoms come first, since they are the cheaper test.
void ConditionIndex::spell_conjuncts(const Terms& terms, std::size_t first) {
  const std::size_t end = conjuncts_.size();
  std::ranges::sort(std::span(conjuncts_).subspan(first), {}, [&](Concept conjunct) {
    return std::pair(terms.kind(conjunct) == Kind::Some ? 1 + index(terms.role(conjunct)) : 0, conjunct);
  });
  for (std::size_t at = first; at < end; ++at) {
    const Concept conjunct = conjuncts_[at];
    if (terms.kind(conjunct) != Kind::Some) {
      letters_.push_back(letter(Test::Atom, conjunct));
      continue;
    }
    letters_.push_back(letter(Test::Down, terms.role(conjunct)));
    if (const Concept filler = terms.filler(conjunct); terms.kind(filler) == Kind::And) {
      conjuncts_.insert(conjuncts_.end(), terms.operands(filler).begin(), terms.operands(filler).end());
    } else if (filler != Concept::Top) {
      conjuncts_.push_back(filler);
    }
    spell_conjuncts(terms, end);
    letters_.push_back({Test::Up, 0});
  }
  conjuncts_.resize(first);
}

ConditionIndex::Branch ConditionIndex::find(Branch parent, Letter wanted) const {
  if (wanted.test == Test::Atom && atom_tests(parent) > few_children) {
    const Branch found = atom_children_.find(hash_of_child(parent, wanted.operand), [&](Branch known) {
      return nodes_[known].parent == parent && nodes_[known].operand == wanted.operand;
    });
    return found == none<Branch> ? Branch::None : found;
  }
  Branch found = first(parent, wanted.test);
  while (found != Branch::None && nodes_[found].operand != wanted.operand) found = next(found);
  return found;
}

ConditionIndex::Branch ConditionIndex::make_node() {
  if (unused_.empty()) return nodes_.push({});
  const Branch branch = unused_.back();
  unused_.pop_back();
  return branch;
}

ConditionIndex::Branch ConditionIndex::add_child(Branch parent, Letter added) {
  const Branch branch = make_node();
  Node& node = nodes_[branch];
  node.operand = added.operand;
  if (Branch& oldest = nodes_[parent].first[index(added.test)]; oldest == Branch::None) {
    oldest = node.previous = branch;
  } else {
    node.previous = std::exchange(nodes_[oldest].previous, branch);
    nodes_[node.previous].next = branch;
  }
  if (added.test != Test::Atom) return branch;
  node.parent = parent;
  if (const std::uint32_t before = nodes_[parent].atom_tests++; before >= few_children) {
    for (Branch other = before == few_children ? first(parent, Test::Atom) : branch; other != Branch::None;
         other = next(other)) {
      hash_child(other);
    }
  }
  return branch;
}

void ConditionIndex::hash_child(Branch child) {
  atom_children_.intern(
      hash_of_child(nodes_[child].parent, nodes_[child].operand), [&](Branch known) { return known == child; },
      [&] { return child; });
}

void ConditionIndex::unlink(Branch parent, Branch child, Test test) {
  const Node& node = nodes_[child];
  if (test == Test::Atom) --nodes_[parent].atom_tests;
  Branch& oldest = nodes_[parent].first[index(test)];
  nodes_[node.next == Branch::None ? oldest : node.next].previous = node.previous;
  (child == oldest ? oldest : nodes_[node.previous].next) = node.next;
}

}  // namespace elide
