/// What every reader is given.
#pragma once

#include <functional>

#include "calculus/logic/ontology.hpp"
#include "grammar/text/source.hpp"

namespace elide {

struct Reading {
  const Source& source;
  Ontology& ontology;  ///< It has no axioms yet, but may have expressions.
  Warnings& warnings;

  /// Anonymous individuals belong to one document, so an imported one gets this after its label.
  std::string blank_suffix{};

  /// What relative IRIs are resolved against, unless the document says.
  std::string base{};

  /// What the mapping of the syntax has no place for is an error, and not just a warning.
  bool strict = false;

  /// For readers that must know what kind of entity a name is. They call it when they have the imports and their own
  /// declarations. Afterwards the symbols of the ontology have the entities of the imported documents too.
  std::function<void()> read_imports = [] {};

  unsigned threads = 1;

  /// About so many bytes go from one thread to the next at a time.
  std::size_t piece_size = std::size_t{64} << 10U;

  Progress progress{};

  /// The offset up to which the text has been released.
  mutable std::size_t released = 0;

  /// A reader calls this as it goes. It shows the progress, and releases the text before the offset.
  void reached(std::size_t offset) const {
    if (offset >= released + release_step) release_up_to(offset);
  }
  void release_up_to(std::size_t offset) const;

  /// The axioms have offsets in the place of their lines, rising and divided by `scale`. This puts the lines there.
  void find_lines(std::span<Axiom> axioms, std::size_t scale) const;

  /// Reports something that is left out of the ontology.
  void left_out(const std::string& message) const;

  /// An anonymous individual. Its label is changed, one to one, to characters that every syntax allows.
  [[nodiscard]] Expr blank(std::string_view label) const;

  /// Fails if the nesting is beyond the limit.
  void check_depth(unsigned depth, std::size_t offset) const;
};

/// Without leading zeros.
inline std::string_view canonical_number(std::string_view digits) {
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

}  // namespace elide
