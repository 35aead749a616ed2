#include "heuristics/agenda.hpp"

namespace elide {

void Agenda::put(const Candidate& candidate) {
  const Score score = heuristic_.score(candidate);
  Ticket& ticket = tickets_.grow(candidate.name);
  if (ticket.waiting && ticket.score == score) return;
  ticket = {.score = score, .waiting = true};
  heap_.push({score, candidate.position, candidate.name});
}

std::optional<Symbol> Agenda::take() {
  while (!heap_.empty()) {
    const Entry entry = heap_.top();
    heap_.pop();
    Ticket& ticket = tickets_[entry.name];
    if (ticket.waiting && ticket.score == entry.score) {
      ticket.waiting = false;
      return entry.name;
    }
  }
  return std::nullopt;
}

}  // namespace elide
