#include "src/entailment/readout.hpp"

namespace elide {

Readout::Readout(Terms& terms, Symbols& symbols, std::span<const Clause> clauses, WorkMeter& meter,
                 const Tuning& tuning, DataTheory data)
    : terms_(terms),
      symbols_(symbols),
      meter_(meter),
      form_(terms, symbols, clauses, tuning),
      saturation_(terms, form_, std::move(data), meter, tuning),
      nominals_(form_.nominals) {}

void Readout::make_probe(std::span<const Symbol> roles) {
  probed_roles_.assign(roles.begin(), roles.end());
  std::vector<Concept> universals;
  for (const Symbol role : roles) {
    const Concept marker = terms_.name(symbols_.fresh(EntityKind::Class));
    role_of_marker_[form_.atom(marker)] = role;
    universals.push_back(terms_.all(terms_.roles.name(role), marker));
  }
  probe_ = form_.atom(terms_.conjunction(universals));
}

void Readout::note_unmarked(const Summary& start) {
  for (std::vector<const Summary*> open{&start}; !open.empty();) {
    const Summary* next = open.back();
    open.pop_back();
    if (!unmarked_.insert(next).second) continue;
    for (const Summary::Successor& successor : next->successors) open.push_back(successor.context);
  }
}

void Readout::read_links(const Summary& context, Certainty certainty, std::vector<Link>& links) {
  std::vector<Symbol> roles;
  std::vector<Symbol> fillers{Symbols::thing};
  for (const std::vector<Atom>* atoms : {&context.certain, &context.possible}) {
    if (atoms == &context.possible && certainty == Certainty::Certain) break;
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

std::vector<Link> Readout::links_below(const Summary& root, Certainty certainty) {
  std::vector<Link> links;
  std::unordered_set<const Summary*> seen;
  for (std::vector<const Summary*> open{&root}; !open.empty();) {
    const Summary* next = open.back();
    open.pop_back();
    if (next->has_clash || unmarked_.contains(next) || !seen.insert(next).second) continue;
    read_links(*next, certainty, links);
    for (const Summary::Successor& successor : next->successors) {
      if (successor.is_certain || certainty == Certainty::Possible) open.push_back(successor.context);
    }
  }
  sort_unique(links);
  return links;
}

LinkCandidates Readout::links(Concept term, std::span<const Symbol> roles, std::int64_t budget) {
  if (!std::ranges::equal(roles, probed_roles_)) make_probe(roles);
  const Summary* plain = saturation_.root({form_.atom(term)}, {}, budget);
  if (plain == nullptr || plain->has_clash) return {};
  note_unmarked(*plain);
  const Summary* root = saturation_.root({form_.atom(term), probe_}, {}, budget);
  if (root == nullptr) return {};

  LinkCandidates found{.certain = links_below(*root, Certainty::Certain),
                       .is_complete = !root->in_doubt && !form_.has_globals};
  found.links = root->has_choices ? links_below(*root, Certainty::Possible) : found.certain;
  return found;
}

TypeCandidates Readout::types(Symbol individual, const ClassTree& tree, std::int64_t budget) {
  TypeCandidates found{.is_complete = saturation_.is_consistent(budget) == Answer::Yes};
  const Atom nominal = form_.atom(terms_.nominal(individual));
  if (!nominals_.contains(nominal)) return found;
  for (std::vector<Symbol> open{Symbols::thing}; !open.empty();) {
    const Symbol parent = open.back();
    open.pop_back();
    if (!tree.holds(parent)) continue;
    meter_.spend(std::ssize(tree[parent]));
    for (const Symbol name : tree[parent]) {
      // Without a model every class is unknown, so only the certain ones are worth listing.
      const Answer is_inside = saturation_.is_instance(nominal, form_.atom(terms_.name(name)));
      if (is_inside == Answer::Yes || (is_inside == Answer::Unknown && found.is_complete)) {
        found.classes.push_back(name);
        open.push_back(name);
      }
    }
  }
  return found;
}

}  // namespace elide
