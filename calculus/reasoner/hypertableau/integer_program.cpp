#include "calculus/reasoner/hypertableau/integer_program.hpp"

#include <algorithm>
#include <optional>

#include <gmpxx.h>

namespace elide {
namespace {

/// Each inequality has a slack variable. A row says that its basic variable and the rest sum up to `value`.
class Simplex {
 public:
  Simplex(std::size_t variables, const std::vector<Inequality>& inequalities, WorkMeter& meter)
      : variables_(variables), meter_(meter) {
    for (const Inequality& inequality : inequalities) {
      const int sign = inequality.is_upper ? 1 : -1;
      Row row{.basic = variables + rows_.size(),
              .factors = std::vector<mpq_class>(variables + inequalities.size()),
              .value = mpz_class(sign * inequality.bound)};
      meter_.spend(std::ssize(row.factors));
      for (const std::size_t variable : inequality.variables) row.factors[variable] = sign;
      row.factors[row.basic] = 1;
      rows_.push_back(std::move(row));
    }
  }

  /// A solution in fractions that are not negative.
  std::optional<std::vector<mpq_class>> solve() {
    while (Row* row = first_negative()) {
      const auto entering = std::ranges::find_if(row->factors, [](const mpq_class& factor) { return factor < 0; });
      if (entering == row->factors.end()) return std::nullopt;
      pivot(*row, static_cast<std::size_t>(entering - row->factors.begin()));
    }
    std::vector<mpq_class> values(variables_);
    for (const Row& row : rows_) {
      if (row.basic < variables_) values[row.basic] = row.value;
    }
    return values;
  }

 private:
  struct Row {
    std::size_t basic;
    std::vector<mpq_class> factors;
    mpq_class value;
  };

  Row* first_negative() {
    Row* found = nullptr;
    for (Row& row : rows_) {
      if (row.value < 0 && (found == nullptr || row.basic < found->basic)) found = &row;
    }
    return found;
  }

  void pivot(Row& row, std::size_t entering) {
    const mpq_class divisor = row.factors[entering];
    for (mpq_class& factor : row.factors) factor /= divisor;
    row.value /= divisor;
    row.basic = entering;
    for (Row& other : rows_) {
      meter_.spend(2 * std::ssize(row.factors));
      const mpq_class times = other.factors[entering];
      if (&other == &row || times == 0) continue;
      for (std::size_t at = 0; at < row.factors.size(); ++at) {
        if (row.factors[at] != 0) other.factors[at] -= times * row.factors[at];
      }
      other.value -= times * row.value;
    }
  }

  std::size_t variables_;
  WorkMeter& meter_;
  std::vector<Row> rows_;
};

}  // namespace

IntegerSolution solve_in_naturals(std::size_t variables, std::vector<Inequality> inequalities, std::size_t branches,
                                  WorkMeter& meter) {
  std::vector<std::vector<Inequality>> open{std::move(inequalities)};
  for (; !open.empty() && branches > 0; --branches) {
    std::vector<Inequality> system = std::move(open.back());
    open.pop_back();
    const std::optional<std::vector<mpq_class>> values = Simplex(variables, system, meter).solve();
    if (!values) continue;
    const auto broken = std::ranges::find_if(*values, [](const mpq_class& value) { return value.get_den() != 1; });
    if (broken == values->end()) {
      IntegerSolution solution{.exists = Answer::Yes};
      for (std::size_t at = 0; at < variables; ++at) {
        if ((*values)[at] != 0) solution.support.push_back(at);
      }
      return solution;
    }
    const std::int64_t below = mpz_class(broken->get_num() / broken->get_den()).get_si();
    system.push_back(
        {.variables = {static_cast<std::size_t>(broken - values->begin())}, .is_upper = true, .bound = below});
    open.push_back(system);
    system.back().is_upper = false;
    system.back().bound = below + 1;
    open.push_back(std::move(system));
  }
  return {.exists = open.empty() ? Answer::No : Answer::Unknown};
}

}  // namespace elide
