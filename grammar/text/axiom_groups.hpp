/// The axioms of each stanza, frame or node of a writer, in one array.
#pragma once

#include "calculus/logic/large_vector.hpp"

namespace elide {

/// The groups have small numbers. Each keeps its axioms in the order in which they were added.
class AxiomGroups {
 public:
  void add(std::size_t group, Expr axiom) {
    added_.push({static_cast<std::uint32_t>(group), axiom});
    ++ends_.grow(group);
  }

  /// To be called once, after all additions and before of().
  void finish() {
    std::uint32_t start = 0;
    for (std::uint32_t& end : ends_) {
      const std::uint32_t count = std::exchange(end, start);
      start += count;
    }
    axioms_.resize(added_.size());
    for (const Member& member : added_) axioms_[ends_[member.group]++] = member.axiom;
    added_ = {};
  }

  std::span<Expr> of(std::size_t group) {
    if (!ends_.holds(group)) return {};
    return {axioms_.begin() + (group == 0 ? 0 : ends_[group - 1]), axioms_.begin() + ends_[group]};
  }

 private:
  struct Member {
    std::uint32_t group;
    Expr axiom;
  };

  LargeVector<Member> added_;
  LargeVector<std::uint32_t> ends_;
  LargeVector<Expr> axioms_;
};

}  // namespace elide
