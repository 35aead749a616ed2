#include "src/entailment/readout.hpp"

namespace elide {

Atom Readout::probe(std::span<const Symbol> roles) {
  if (std::ranges::equal(roles, probed_roles_)) return probe_;
  probed_roles_.assign(roles.begin(), roles.end());
  std::vector<Concept> universals;
  for (const Symbol role : roles) {
    const Concept marker = terms_.name(symbols_.fresh(EntityKind::Class));
    role_of_marker_[form_.atom(marker)] = role;
    universals.push_back(terms_.all(terms_.roles.name(role), marker));
  }
  return probe_ = form_.atom(terms_.conjunction(universals));
}

void Readout::note_unmarked(const Summary& start) {
  for (std::vector<const Summary*> open{&start}; !open.empty();) {
    const Summary* next = open.back();
    open.pop_back();
    if (!unmarked_.insert(next).second) continue;
    for (const Summary::Successor& successor : next->successors) open.push_back(successor.context);
  }
}

template <class Element>
void Readout::read_links(const Element& element, Certainty certainty, std::vector<Link>& links) {
  std::vector<Symbol> roles;
  std::vector<Symbol> fillers{Symbols::thing};
  for (const std::vector<Atom>* atoms : {&element.certain, &element.possible}) {
    if (atoms == &element.possible && certainty == Certainty::Certain) break;
    for (const Atom atom : *atoms) {
      if (form_[atom].kind != AtomKind::Name) continue;
      if (const auto marker = role_of_marker_.find(atom); marker != role_of_marker_.end()) {
        roles.push_back(marker->second);
      } else {
        fillers.push_back(terms_.symbol(form_[atom].term));
      }
    }
  }
  meter_.spend(std::ssize(fillers) * (1 + std::ssize(roles)));
  for (const Symbol role : roles) {
    for (const Symbol filler : fillers) links.push_back({.role = role, .filler = filler});
  }
}

void Readout::read_below(const Summary& start, Certainty certainty, Contexts& seen, std::vector<Link>& links) {
  for (std::vector<const Summary*> open{&start}; !open.empty();) {
    const Summary* next = open.back();
    open.pop_back();
    if (next->has_clash || unmarked_.contains(next) || !seen.insert(next).second) continue;
    read_links(*next, certainty, links);
    for (const Summary::Successor& successor : next->successors) {
      if (successor.is_certain || certainty == Certainty::Possible) open.push_back(successor.context);
    }
  }
}

std::vector<Link> Readout::links_below(const Summary& root, Certainty certainty) {
  std::vector<Link> links;
  Contexts seen;
  read_below(root, certainty, seen, links);
  sort_unique(links);
  return links;
}

std::vector<Link> Readout::links_in(std::span<const Hypertableau::Element> elements, Certainty certainty) {
  std::vector<Link> links;
  Contexts seen;
  for (const Hypertableau::Element& element : elements) {
    read_links(element, certainty, links);
    for (const CachedSuccessor& successor : element.successors) {
      if (successor.is_certain || certainty == Certainty::Possible)
        read_below(*successor.summary, certainty, seen, links);
    }
  }
  sort_unique(links);
  return links;
}

std::vector<Link> Readout::certain_links(Concept term, std::span<const Symbol> roles, std::int64_t budget) {
  const Summary* plain = saturation_.root({form_.atom(term)}, {}, budget);
  if (plain == nullptr || plain->has_clash) return {};
  note_unmarked(*plain);
  const Summary* root = saturation_.root({form_.atom(term), probe(roles)}, {}, budget);
  return root == nullptr ? std::vector<Link>{} : links_below(*root, Certainty::Certain);
}

LinkCandidates Readout::links(Concept term, std::span<const Symbol> roles, HybridReasoner& whole) {
  const HybridReasoner::Finding plain = whole.find_element({form_.atom(term)});
  if (plain.exists == Answer::No || (plain.summary == nullptr && plain.graph == nullptr)) return {};
  if (plain.summary != nullptr) note_unmarked(*plain.summary);
  if (plain.graph != nullptr) {
    for (const Hypertableau::Element& element : plain.graph->changed_elements()) {
      for (const CachedSuccessor& successor : element.successors) note_unmarked(*successor.summary);
    }
  }

  const HybridReasoner::Finding marked = whole.find_element({form_.atom(term), probe(roles)});
  LinkCandidates found{.is_complete = marked.exists == Answer::Yes};
  if (marked.summary != nullptr) found.certain = links_below(*marked.summary, Certainty::Certain);
  if (marked.graph != nullptr) {
    const std::vector<Hypertableau::Element> elements = marked.graph->changed_elements();
    std::ranges::copy(links_in(elements, Certainty::Certain), std::back_inserter(found.certain));
    sort_unique(found.certain);
    found.links = links_in(elements, Certainty::Possible);
    found.links.insert(found.links.end(), found.certain.begin(), found.certain.end());
    sort_unique(found.links);
  } else if (marked.summary != nullptr) {
    found.links = marked.summary->has_choices ? links_below(*marked.summary, Certainty::Possible) : found.certain;
  }
  return found;
}

TypeCandidates read_types(Terms& terms, HybridReasoner& reasoner, WorkMeter& meter, Symbol individual,
                          const ClassTree& tree) {
  NormalForm& form = reasoner.clause_reasoner().form();
  TypeCandidates found{.is_complete = reasoner.is_consistent() == Answer::Yes};
  const Atom nominal = form.atom(terms.nominal(individual));
  if (!reasoner.knows(nominal)) return found;
  for (std::vector<Symbol> open{Symbols::thing}; !open.empty();) {
    const Symbol parent = open.back();
    open.pop_back();
    if (!tree.holds(parent)) continue;
    meter.spend(std::ssize(tree[parent]));
    for (const Symbol name : tree[parent]) {
      // Without a model every class is unknown, so only the certain ones are worth listing.
      const Answer is_inside = reasoner.is_instance(nominal, form.condition(terms.name(name)));
      if (is_inside == Answer::Yes || (is_inside == Answer::Unknown && found.is_complete)) {
        found.classes.push_back(name);
        open.push_back(name);
      }
    }
  }
  return found;
}

}  // namespace elide
