/// A derivation in words, and that as text, as LaTeX and as a page to step through.
#pragma once

#include <map>

#include "src/driver/forget.hpp"
#include "src/names/spelling.hpp"
#include "src/reports/rule_schemas.hpp"

namespace elide {

struct Narrative {
  struct Row {
    std::size_t number;
    std::string clause;
    Rule rule;
    std::vector<std::size_t> parents;
    std::size_t branch;          ///< The case that it is in, from 1 in each step; 0 outside all.
    std::string unsimplified{};  ///< What a substitution gives at first, if that is not the clause.

    /// The rule and the parents.
    [[nodiscard]] std::string reason() const;
  };
  struct Drawing {
    Schema schema;
    bool is_first_use;
  };
  struct Scene {
    std::string heading;
    std::vector<std::string> setbacks;
    std::string condition;
    std::vector<std::string> pivots;
    std::vector<std::pair<std::size_t, std::string>> premises;  ///< With the pivots marked. They leave the set.
    std::vector<Row> rows;
    std::vector<std::size_t> added;
    std::vector<Drawing> drawings{};
    std::vector<std::string> remarks{};  ///< They follow the rows.
    bool is_input = false;               ///< Its rows begin a new clause set.
    bool is_partial = false;             ///< Its step goes on in the next scene, so the set does not change yet.
  };

  std::vector<Scene> scenes;
  std::string title{};
  std::vector<std::string> outcome{};  ///< The guarantee, and what is left.
  std::vector<std::string> result{};
};

/// Draws the rules of one scene after the other, and knows which have been drawn before.
class Illustrator {
 public:
  explicit Illustrator(Premises kind) : kind_(kind) {}
  std::vector<Narrative::Drawing> drawings_of(std::vector<Rule> rules);

 private:
  Premises kind_;
  std::vector<Rule> drawn_;
};

/// A step with cases becomes a scene for the split, one for each case, and one that joins them. `deeds` says, by the
/// number of a case, what is done in it.
std::vector<Narrative::Scene> scenes_by_case(Narrative::Scene whole, std::size_t step,
                                             const std::map<std::size_t, std::string>& deeds = {});

/// The scenes of the steps before `from` are left out. A step of the rule `Input` starts the count of steps again.
Narrative narrate(std::span<const TraceStep> trace, Spelling& spelling, std::size_t from = 0);

std::vector<std::string> scene_lines(const Narrative::Scene& scene);

/// In the form that the extension of the path asks for.
void write_derivation(const std::string& path, const Narrative& narrative, Output& out);

void write_derivation_text(const Narrative& narrative, Output& out);

/// A document in which each step is a block that can be pasted into another.
void write_derivation_latex(const Narrative& narrative, Output& out);
void write_derivation_page(const Narrative& narrative, Output& out);

/// HTML without scripts or style sheets, to stand inside another page.
void write_derivation_fragment(const Narrative& narrative, Output& out);

}  // namespace elide
