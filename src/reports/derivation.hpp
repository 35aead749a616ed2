/// A derivation in words, and that as text, as LaTeX and as a page to step through.
#pragma once

#include "src/driver/forget.hpp"
#include "src/names/spelling.hpp"

namespace elide {

struct Narrative {
  struct Row {
    std::size_t number;
    std::string clause;
    std::string reason;  ///< The rule and the parents.
    std::size_t branch;  ///< The case that it is in, from 1 in each step; 0 outside all.
  };
  struct Scene {
    std::string heading;
    std::vector<std::string> setbacks;
    std::string condition;
    std::vector<std::string> pivots;
    std::vector<std::pair<std::size_t, std::string>> premises;  ///< With the pivots marked. They leave the set.
    std::vector<Row> rows;
    std::vector<std::size_t> added;
  };

  std::vector<Scene> scenes;
  std::string title{};
  std::vector<std::string> outcome{};  ///< The guarantee, and what is left.
  std::vector<std::string> result{};
};

Narrative narrate(std::span<const TraceStep> trace, Spelling& spelling);

std::vector<std::string> scene_lines(const Narrative::Scene& scene);

/// In the form that the extension of the path asks for.
void write_derivation(const std::string& path, const Narrative& narrative, Output& out);

void write_derivation_text(const Narrative& narrative, Output& out);
void write_derivation_latex(const Narrative& narrative, Output& out);
void write_derivation_page(const Narrative& narrative, Output& out);

}  // namespace elide
