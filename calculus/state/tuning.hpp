/// The one table of the numbers that steer the engine. `--set NAME=VALUE` changes one, and `elide --tuning` lists them.
///
/// No value can make an answer wrong. A smaller bound leaves more names, gives larger results or answers "unknown".
/// "Work" is in the units of budget.hpp. The sizes of data structures and the limits of the file formats are not here.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

// ROW(type, name, default, least, most, unit, reason)
// clang-format off
#define ELIDE_TUNING(ROW)                                                                                              \
  /* The tableau */                                                                                                    \
  ROW(Work, tableau_quick_work, 800, 0, most_work, "work",                                                             \
      "A quick proof is tried for every new clause, so it must cost about as much as adding one")                      \
  ROW(Work, tableau_thorough_work, 30'000, 0, most_work, "work",                                                       \
      "A thorough proof is tried only for names that are stuck")                                                       \
  ROW(Work, tableau_work_per_symbol, 8, 0, 1'000'000, "work",                                                          \
      "More for a large question, which must at least be read")                                                        \
  ROW(Work, tableau_largest_question, 2'000, 0, 1'000'000, "symbols",                                                  \
      "A question earns no more work beyond this size")                                                                \
  ROW(Count, tableau_depth, 24, 0, 1'000, "edges", "It has no blocking, so it stops at this depth")                    \
  ROW(Count, tableau_told_depth, 2, 0, 1'000, "edges", "A thorough proof follows every existential down to here")      \
  /* Structural subsumption */                                                                                         \
  ROW(Work, structural_steps, 10'000, 0, most_work, "steps",                                                           \
      "In EL it is tried for every new clause. Three of its steps are a unit of work")                                 \
  ROW(Work, structural_steps_per_symbol, 20, 0, 1'000'000, "steps", "Up to the tableau's largest question")            \
  ROW(Count, structural_depth, 200, 0, 1'000, "tests", "It is recursive, and cycles of edges can be long")             \
  ROW(Count, structural_nesting, 3, 0, 1'000, "clauses",                                                               \
      "So many conditions may wait for each other. Longer proofs are rare")                                            \
  ROW(Count, structural_width, 8, 0, most_items, "atoms",                                                              \
      "If conditions go on with more, only those that are told of the element are tried")                              \
  ROW(Count, structural_reach, 40, 0, 1'000, "elements",                                                               \
      "Along a transitive role or a chain, a condition is tried at so many of the nearest")                            \
  /* The reasoners */                                                                                                  \
  ROW(Work, side_condition_work, 3'000'000, 0, most_work, "work",                                                      \
      "A side condition that takes longer is given up, and its name with it")                                          \
  ROW(Work, side_condition_work_per_clause, 2'000, 0, 1'000'000, "work",                                               \
      "The first question may have to saturate much of the input")                                                     \
  ROW(Count, eager_contexts, 2'000, 0, most_items, "contexts",                                                         \
      "With one more for each atom. Beyond that, and at once with 0, the cautious strategy is tried")                  \
  ROW(Work, cautious_share, 8, 1, 1'000, "divisor",                                                                    \
      "The cautious strategy has this share of a question's budget. If it serves at all, it needs little")             \
  ROW(Count, chain_returns, 3, 1, 10, "times",                                                                         \
      "A role comes back inside its own automaton only if the chains are not regular")                                 \
  ROW(Count, path_prefixes, 64, 1, 1'000'000, "paths",                                                                 \
      "Each beginning of a path is a question to the reasoner, for each tree")                                         \
  ROW(Count, path_nesting, 8, 0, 16, "chains", "Chains that nest deeper are taken to be irregular")                    \
  ROW(Work, question_work, 500'000'000, 0, most_work, "work", "For one of the user's questions: about half a minute")  \
  ROW(Work, question_work_before_konclude, 30'000'000, 0, most_work, "work",                                           \
      "With Konclude to turn to, a hard question is handed on early")                                                  \
  ROW(Work, justification_work, 2'000'000, 0, most_work, "work",                                                       \
      "One of the many questions that shrink a set of axioms")                                                         \
  ROW(Work, consistency_work, 200'000, 0, most_work, "work",                                                           \
      "The search for an inconsistency before forgetting is only a courtesy")                                          \
  ROW(Work, consistency_work_per_symbol, 100, 0, 1'000'000, "work", "Enough to go through a plain ABox once")          \
  /* The hypertableau */                                                                                               \
  ROW(Work, saturation_work, 2'000'000, 0, most_work, "work",                                                          \
      "What saturations that fail may take, beyond what has been spent on all that succeeds")                          \
  ROW(Work, saturation_work_per_atom, 200, 0, 1'000'000, "work",                                                       \
      "The first question may have to saturate much of the input")                                                     \
  ROW(Work, saturation_share, 8'192, 0, most_work, "work", "What one saturation may take even when that is spent")     \
  ROW(Work, search_slice, 200'000, 1, most_work, "work",                                                               \
      "The hypertableau's first turn at a question. Each further turn is twice as long")                               \
  ROW(Count, search_footprint, 2'000'000, 0, most_items, "facts",                                                      \
      "When questions have left so many behind, the hypertableau starts afresh")                                       \
  ROW(Count, counted_roots, 64, 1, 1'000'000, "nodes",                                                                 \
      "Each is a case, when an individual counts the elements that lead to it")                                        \
  ROW(Count, spelt_out_count, 3, 0, 1'000'000, "successors",                                                           \
      "A larger cardinality is left to arithmetic, since merging tries each partition")                                \
  ROW(Count, successor_kinds, 4'096, 0, 1'000'000, "kinds",                                                            \
      "Each is a variable of the integer program, and each restriction doubles their number")                          \
  ROW(Count, integer_branches, 200, 0, 1'000'000, "branches",                                                          \
      "These programs nearly always have a whole solution at once")                                                    \
  ROW(Count, classify_sample, 64, 1, most_items, "classes",                                                            \
      "So many classes show what the others will cost, and so how many pieces pay")                                    \
  ROW(Count, classify_pieces, 64, 1, 1'000'000, "pieces", "Each has a reasoner of its own, for one thread")            \
  /* The simplifier */                                                                                                 \
  ROW(Count, pruning_width, 24, 0, 1'000'000, "operands", "Each operand costs a proof attempt from all the others")    \
  ROW(Work, pruning_size, 600, 0, most_items, "symbols", "A quick proof cannot get through a larger junction")         \
  ROW(Count, pruning_misses, 12, 1, most_items, "clauses",                                                             \
      "After each run of so many clauses with nothing to drop, one more is passed over")                               \
  ROW(Count, parallel_subsumption, 2'048, 0, most_items, "clauses",                                                    \
      "From here on threads first look for the clauses that may be redundant")                                         \
  ROW(Count, parallel_piece, 256, 1, most_items, "clauses",                                                            \
      "What a thread takes at a time, and how often the limits are looked at")                                         \
  ROW(Count, redundancy_clauses, 400, 0, most_items, "clauses",                                                        \
      "A reasoner is built over so many, to show a cyclic clause redundant")                                           \
  ROW(Work, redundancy_work, 100'000, 0, most_work, "work", "For that reasoner. Most cycles are real")                 \
  /* Smaller results */                                                                                                \
  ROW(Work, plain_clause, 5, 0, most_items, "symbols", "A clause no larger than A ⊑ ∃r.B is left as it is")            \
  ROW(Work, shrinking_work, 4'000'000, 0, most_work, "work",                                                           \
      "The last look at a result may take this and the work of the run, times the share that is not plain")            \
  ROW(Work, shrinking_most_work, 12'000'000, 0, most_work, "work", "But no more than this, which is under a second")   \
  ROW(Work, shrinking_reasoner_share, 3, 1, 1'000, "divisor",                                                          \
      "The reasoner has this share of it. The tableau finds most, and is cheaper")                                     \
  ROW(Work, shrinking_batch_work, 20, 1, 1'000'000, "work",                                                            \
      "For each symbol of the result: what the reasoner must have for each batch, to be worth building")               \
  ROW(Work, shrinking_question_work, 10'000, 0, most_work, "work",                                                     \
      "For one question. What is redundant mostly has a short proof")                                                  \
  ROW(Count, shrinking_batches, 8, 1, 1'000, "batches", "Each has a reasoner of its own, over the batches before it")  \
  ROW(Count, shrinking_width, 100, 0, 1'000'000, "operands",                                                           \
      "Each operand is looked at beside all the others, in grouping too")                                              \
  ROW(Work, grouping_saving, 10, 1, most_items, "symbols", "For a smaller gain, axioms read better as they are")       \
  ROW(Work, grouping_work, 3'000'000, 0, most_work, "work",                                                            \
      "It cannot be interrupted, since it is part of writing the result")                                              \
  /* Exact rules */                                                                                                    \
  ROW(Work, split_cases, 32, 0, 1'000, "cases", "The result holds a copy of the clauses for each case")                \
  ROW(Count, condensing_path, 24, 0, 64, "roles",                                                                      \
      "The search for round trips is exponential in the length of a path")                                             \
  ROW(Count, cycle_purify_names, 200, 0, most_items, "names", "An assignment that spreads further seldom closes")      \
  ROW(Count, unrolling_turns, 2, 0, 100, "turns", "A cycle that closes at all nearly always does so by then")          \
  ROW(Work, unrolling_obligation, 1'000, 0, most_items, "symbols",                                                     \
      "The tableau proves no larger clause within its budget")                                                         \
  ROW(Work, unrolling_bounds, 10'000, 0, most_items, "symbols",                                                        \
      "Larger bounds would only give obligations that are too large")                                                  \
  ROW(Count, role_conditions_examined, 20, 0, 60, "conditions",                                                        \
      "Each open one doubles the result, so the rest are counted as open without a look")                              \
  ROW(Count, role_assertion_branches, 2, 0, 60, "conditions",                                                          \
      "With more, an assertion is written with ∇, which does not branch but reads worse")                              \
  /* Deductive rules */                                                                                                \
  ROW(Count, eli_telling_facts, 8, 0, 20, "facts",                                                                     \
      "Every subset of the facts about a parent is tried, if they make a difference")                                  \
  ROW(Count, eli_parent_facts, 200, 0, 1'000'000, "facts",                                                             \
      "Each is a question to the reasoner, for each node of a tree")                                                   \
  ROW(Count, eli_tree_nodes, 20'000, 0, most_items, "nodes", "Each is a definer, and part of the result")              \
  ROW(Count, eli_tree_depth, 300, 0, 500, "edges",                                                                     \
      "Each edge nests the result two levels deeper, and the readers accept 1,000")                                    \
  ROW(Work, eli_cycle_work, 2'000'000, 0, most_work, "work",                                                           \
      "What is found inside a cycle is sought again on each of its paths, which can be exponentially many")            \
  ROW(Count, eli_sample, 24, 1, 1'000, "variants",                                                                     \
      "Of each factor of a large product, to see whether it will fit before it is multiplied out")                     \
  ROW(Work, definer_obligation, 2'000, 0, most_items, "symbols",                                                       \
      "The largest clause that is tried, to show that a cycle of definers closes")                                     \
  ROW(Work, two_way_failure_work, 30'000'000, 0, most_work, "work",                                                    \
      "With inverse roles resolution mostly fails, and slowly. For all such failures. --patience scales it")           \
  ROW(Work, two_way_share, 50'000, 0, most_work, "work", "What one such attempt may take when that is spent")          \
  ROW(Work, two_way_room_divisor, 4, 1, 1'000, "factor",                                                               \
      "Its large results only make the next steps larger, so it gets just a part of the room")                         \
  ROW(Count, role_conflict_questions, 2'000, 0, most_items, "questions",                                               \
      "Where the saturation is in doubt, each set of restrictions on a role is a question of its own")                 \
  ROW(Work, description_cases, 256, 0, 1'000'000, "cases",                                                             \
      "Beyond that, the unions of a description are looked at one by one")                                             \
  /* Rounds and backtracking */                                                                                        \
  ROW(Work, first_allowance, 40, 1, most_items, "symbols",                                                             \
      "What a step may add in the first round: about the size of a few axioms")                                        \
  ROW(Work, allowance_factor, 6, 2, 1'000, "factor", "From round to round. Each round tries the stuck names again")    \
  ROW(Work, growth_slack, 20'000, 0, most_items, "symbols",                                                            \
      "On top of --max-growth, so that a small problem may have a large answer")                                       \
  ROW(Work, attempt_work, 2'000'000, 0, most_work, "work", "What any attempt on a name may take")                      \
  ROW(Work, attempt_work_per_symbol, 60, 0, 1'000'000, "work",                                                         \
      "Of all clauses, since the attempt may have to build the reasoner")                                              \
  ROW(Work, failure_work, 140'000'000, 0, most_work, "work",                                                           \
      "What all attempts that fail may take beyond that: a few seconds. --patience scales it")                         \
  ROW(Work, failure_work_per_symbol, 100, 0, 1'000'000, "work", "Of the size that the result may have")                \
  ROW(Work, cycle_search_work, 4'000'000, 0, most_work, "work",                                                        \
      "For all thorough searches for a way round a cycle, of which most find nothing. --patience scales it")           \
  ROW(Work, cycle_search_reward, 200'000, 0, most_work, "work", "Added to that by each search that succeeds")          \
  ROW(Count, blocking_clauses, 40, 0, most_items, "clauses",                                                           \
      "More clauses in the way of a pivot are hardly ever all redundant")                                              \
  ROW(Count, cyclic_clauses, 4, 0, most_items, "clauses", "Each of them gets a reasoner of its own")                   \
  ROW(Count, backtrack_steps, 6, 0, 100, "steps",                                                                      \
      "The latest steps behind a stuck name, whose orders are then tried")                                             \
  ROW(Count, backtrack_names, 50, 0, most_items, "names",                                                              \
      "With more stuck names, each would get too little of the work")                                                  \
  ROW(Work, backtrack_work, 20'000, 0, most_items, "work",                                                             \
      "For each order that --backtrack allows: to search with, and to undo")                                           \
  ROW(Work, second_start_work, 150'000'000, 0, most_work, "work",                                                      \
      "A run that has taken longer is not begun again with a feedback set last")                                       \
  ROW(Work, min_fill_size, 200, 0, most_items, "symbols",                                                              \
      "The order min-fill does not read larger clauses each time that one changes")                                    \
  /* Approximation */                                                                                                  \
  ROW(Work, completion_label, 300, 0, most_items, "symbols", "What is said of an individual grows along each edge")    \
  ROW(Work, completion_terminology, 3'000, 0, most_items, "symbols",                                                   \
      "The class clauses are split into cases at each edge, or left aside")                                            \
  ROW(Work, unfolding_work, 15'000'000, 0, most_work, "work",                                                          \
      "For unfolding all cycles. The names go anyway, so it is about a second. --patience scales it")                  \
  ROW(Work, unfolding_work_per_symbol, 200, 0, 1'000'000, "work", "Of all clauses")                                    \
  ROW(Work, unfolding_share, 30'000, 0, most_work, "work", "What one name may take even when that is spent")           \
  ROW(Work, unfolding_share_per_symbol, 20, 0, 1'000'000, "work", "Of the name's clauses")                             \
  ROW(Work, weakening_size, 500'000, 0, most_items, "symbols",                                                         \
      "Weakening cannot be interrupted, so further clauses are dropped whole")                                         \
  ROW(Work, link_work, 3'000'000, 0, most_work, "work",                                                                \
      "For one question about the links of a class, and for all of them once the reasoner is in doubt")                \
  ROW(Work, link_work_per_axiom, 300, 0, 1'000'000, "work",                                                            \
      "The first question may have to saturate much of the input")                                                     \
  ROW(Work, link_share, 20'000, 0, most_work, "work",                                                                  \
      "What the superclasses or links of one class may take even then")                                                \
  ROW(Count, link_questions, 2'000, 0, most_items, "questions",                                                        \
      "Where the saturation is in doubt, each pair of names is asked about, if there are only so many")                \
  /* Axioms and clauses */                                                                                             \
  ROW(Count, disjoint_pairs, 4'096, 0, most_items, "pairs",                                                            \
      "Beyond that, a disjointness is stated between halves, in n log n space")                                        \
  ROW(Count, disjoint_pairs_in_el, 500'000, 0, most_items, "pairs",                                                    \
      "The halves are unions, so EL needs all pairs. With more, the names of the axiom stay")                          \
  ROW(Count, wide_disjointness, 64, 1, most_items, "classes",                                                          \
      "A wider disjointness loses its names in one step, and not once for each")                                       \
  ROW(Count, definition_width, 200, 0, most_items, "operands",                                                         \
      "Each name of a clause is tried as the one that it defines, at a cost in its width")                             \
  ROW(Count, origin_lines, 1'000, 0, most_items, "lines",                                                              \
      "Derivations share their lines, so following each to its end could take quadratic time")                         \
  /* Slims */                                                                                                          \
  ROW(Work, subset_question_work, 70'000'000, 0, most_work, "work",                                                    \
      "For one question about a kept class: a few seconds. The first has to find a model of the assertions")           \
  ROW(Work, subset_failure_work, 50'000'000, 0, most_work, "work",                                                     \
      "For all such questions that get no full answer. After that a slim uses only the axioms in EL")                  \
  ROW(Work, subset_part_work, 30'000'000, 0, most_work, "work",                                                        \
      "For each part that the guarantee does not cover: disjointness, domains and ranges, types, edges")               \
  ROW(Count, subset_edge_markers, 100'000, 0, most_items, "classes",                                                   \
      "One for each kept individual and role. Beyond that, edges come from the hierarchy of roles alone")              \
  /* Comparing and checking */                                                                                         \
  ROW(Work, diff_question_work, 20'000'000, 0, most_work, "work",                                                      \
      "There may be thousands of questions, so none may take seconds")                                                 \
  ROW(Count, verify_claims, 20'000, 0, most_items, "claims",                                                           \
      "Checked one by one, where the reasoner has no shorter list")                                                    \
  ROW(Count, verify_claims_with_konclude, 250'000, 0, most_items, "claims", "Konclude takes many at a time")           \
  ROW(Count, verify_doubts, 500, 0, most_items, "claims", "Each that is asked again needs a module of its own")        \
  ROW(Work, verify_share_of_a_question, 10, 1, most_items, "divisor",                                                  \
      "Each comparison may take this share of question-work; with Konclude, the whole")                                \
  ROW(Work, verify_times_the_hierarchy, 5, 0, 1'000, "factor",                                                         \
      "It may also take so many times the work of the class hierarchy")                                                \
  ROW(Work, verify_work_per_name, 100'000, 0, most_items, "work", "And this for each class or individual")             \
  ROW(Work, verify_overlap_work, 1'000'000, 0, most_work, "work",                                                      \
      "To ask whether a group of classes can share an element")                                                        \
  ROW(Work, verify_overlap_work_per_class, 2'000, 0, most_items, "work", "For each class of the group")                \
  /* First-order formulas */                                                                                           \
  ROW(Count, formula_width, 48, 0, 1'000'000, "operands",                                                              \
      "Each operand of a junction is simplified under all the others")                                                 \
  ROW(Count, formula_passes, 4, 1, 100, "passes", "The simplifier has nearly always come to rest by then")             \
  ROW(Work, formula_copy, 80, 0, most_items, "symbols", "A larger formula is not copied just to solve an equation")    \
  ROW(Work, formula_scratch, 3'000, 0, most_items, "symbols",                                                          \
      "What a rule may build before it is simplified, beside four times what the step may leave")                      \
  ROW(Count, formula_clauses, 64, 1, 1'000'000, "clauses", "No one disjunction is multiplied out into more")           \
  ROW(Count, formula_cases, 200, 0, 1'000'000, "cases",                                                                \
      "Into which one attempt may split. Each is part of the result")                                                  \
  ROW(Count, formula_resolvents, 150, 0, most_items, "clauses",                                                        \
      "Constraint resolution that has kept so many more than its input seldom ends")                                   \
  ROW(Work, formula_resolution_work, 150'000, 0, most_work, "work", "For one saturation")                              \
  ROW(Count, formula_turns, 3, 0, 100, "turns", "A cycle that closes at all nearly always does so by then")            \
  ROW(Work, formula_proof_work, 40'000, 0, most_work, "work", "For one proof that a predicate depends on")             \
  ROW(Work, formula_search_work, 1'500'000, 0, most_work, "work", "For all proofs and saturations of one attempt")     \
  ROW(Work, formula_pruning_proof, 2'500, 0, most_work, "work", "For one proof that a part of a formula is redundant") \
  ROW(Work, formula_pruning_work, 200'000, 0, most_work, "work",                                                       \
      "For all such proofs about a result. They only make it shorter")                                                 \
  ROW(Count, formula_context, 30, 0, most_items, "formulas", "So many neighbours of the premises serve a proof")       \
  /* Debugging */                                                                                                      \
  ROW(Count, check_invariants, 0, 0, 1, "switch",                                                                      \
      "Rebuilds the clause index after each step and each undo, and compares. The tests do")
// clang-format on

namespace elide {

struct Tuning {
  using Work = std::int64_t;
  using Count = std::size_t;

#define ELIDE_FIELD(type, name, usual, least, most, unit, reason) type name = usual;
  ELIDE_TUNING(ELIDE_FIELD)
#undef ELIDE_FIELD
};

/// A row of the table.
struct TuningOption {
  std::string_view field;
  std::int64_t usual;
  std::int64_t least;
  std::int64_t most;
  std::string_view unit;
  std::string_view reason;
  std::int64_t (*get)(const Tuning&);
  void (*set)(Tuning&, std::int64_t);

  /// As the user writes it, with hyphens.
  [[nodiscard]] std::string name() const;
};

std::span<const TuningOption> tuning_options();

}  // namespace elide
