/// The names to forget or to keep, from the flags or else from the lines of a problem file.
#pragma once

#include "src/cli/arguments.hpp"
#include "src/names/labels.hpp"

namespace elide {

struct NameChoice {
  std::vector<Symbol> names;
  std::vector<std::string> missing;                            ///< Listed, but not in the ontology.
  std::optional<std::vector<Symbol>> annotation_properties{};  ///< Those that stay, if not all do.
  bool keeps_nothing = false;  ///< The list to keep is empty, and `--allow-empty` was given.
};

struct TermChoice {
  ChosenTerms terms;
  std::vector<std::string> missing;
  std::optional<std::vector<Symbol>> annotation_properties;
};

/// For `subset` and `module`. There is a term, unless `--allow-empty` was given.
TermChoice terms_to_keep(const Arguments& arguments, Ontology& ontology, const Labels& labels,
                         const ReasoningOptions& options);

/// The names of `--keep` and `--keep-file` themselves, of any kind. There must be one.
NameChoice listed_names(const NameArguments& flags, const Ontology& ontology, const Labels& labels);

/// From `--order` and `--order-file`, the `order` line of a problem file, or the default of the command.
std::unique_ptr<Heuristic> choose_order(const Arguments& arguments, const Document& document, const Labels& labels);

NameChoice choose_names(const Arguments& arguments, Document& document, const Labels& labels, Warnings& warnings);

}  // namespace elide
