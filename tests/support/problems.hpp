/// Ontologies from text, and text from ontologies, so that tests can be written in the notation of problem files.
#pragma once

#include <string>
#include <vector>

#include "calculus/reasoner/answer.hpp"
#include "src/driver/forget.hpp"
#include "src/files/loading.hpp"

namespace elide::test {

using Strings = std::vector<std::string>;

/// Any syntax. In a problem file, " ; " stands for the end of a line.
Document parse(std::string text, Warnings* warnings = nullptr);

/// The message of the InputError that reading gives; empty if there is none.
std::string error_of(const std::string& text);

std::string written(Ontology& ontology, std::string_view syntax = "ofn", Warnings* warnings = nullptr);
inline std::string written(Ontology&& ontology, std::string_view syntax = "ofn") { return written(ontology, syntax); }

std::string repeated_text(std::string_view text, int count);

/// The logical axioms in textbook notation, sorted.
Strings axioms_of(const Ontology& ontology);
Strings axioms_of(const std::string& text);

/// The classes of the `concept` lines, in the same notation.
Strings descriptions_of(const Ontology& ontology);

/// What the embedded reasoner says of some axioms, in the notation of problem files.
Answer follows(const Ontology& ontology, const std::string& goals);
Answer follows(const Ontology& ontology, const Ontology& goals, Tuning tuning = {});

/// All axioms in functional syntax, with their annotations, sorted.
Strings structure_of(const Ontology& ontology);

struct Solution {
  Document input;
  Document result;
  ForgetReport report;
  Strings forgotten;  ///< The IRIs that were listed.

  [[nodiscard]] std::size_t count(Rule rule) const { return report.rule_counts[index(rule)]; }

  /// The local names of what is left.
  [[nodiscard]] Strings left() const;
};

/// Solves a problem with `forget` lines.
Solution solve(const std::string& text, ForgetOptions options = {});

ForgetOptions without(std::initializer_list<Rule> rules);

}  // namespace elide::test
