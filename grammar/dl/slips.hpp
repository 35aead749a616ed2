/// Names that are in the grammar, but probably not what was meant. A file keeps its meaning, so these are warnings.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "calculus/logic/symbols.hpp"
#include "grammar/dl/parser.hpp"

namespace elide::dl {

/// ⊤ or ⊥, if the word looks like one of them: `T`, `Top`, `Nothing`, `false`.
std::optional<Op> constant_meant_by(std::string_view word);

/// Only bare words count. So `:Bottom` is the way to write a class of that name without a warning.
class SlipFinder {
 public:
  explicit SlipFinder(const Source& source) : source_(source) {}

  /// Takes note of the names in an axiom, a conjecture or a description.
  void read(const Node& statement);

  /// A warning for each slip, at its first place. The symbols are those of the whole file.
  void report(const Symbols& symbols, std::string_view bare_namespace, Warnings& warnings) const;

 private:
  struct Equation {
    std::string_view left;
    std::string_view right;
    bool is_denied;
  };

  const Source& source_;
  std::map<std::string_view, std::size_t> first_places_;
  std::map<std::string_view, std::size_t> below_a_name_;  ///< Where a word first stands left of an inclusion, alone.
  std::vector<Equation> equations_;
  std::set<std::string_view> declared_individuals_;
};

}  // namespace elide::dl
