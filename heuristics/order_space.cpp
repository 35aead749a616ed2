#include "heuristics/order_space.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <set>

#include <gmpxx.h>

namespace elide {
namespace {

mpz_class factorial_of(std::size_t count) {
  mpz_class product;
  mpz_fac_ui(product.get_mpz_t(), count);
  return product;
}

/// The digits of the rank in the factorial system say which of the unused names comes next.
Permutation unranked(std::size_t names, mpz_class rank) {
  std::vector<std::size_t> digits(names);
  for (std::size_t base = 1; base <= names; ++base) {
    digits[names - base] = mpz_fdiv_q_ui(rank.get_mpz_t(), rank.get_mpz_t(), base);
  }
  Permutation order(names);
  std::iota(order.begin(), order.end(), 0U);
  for (std::size_t at = 0; at < names; ++at) {
    const auto chosen = order.begin() + static_cast<std::ptrdiff_t>(at + digits[at]);
    std::rotate(order.begin() + static_cast<std::ptrdiff_t>(at), chosen, chosen + 1);
  }
  return order;
}

mpz_class uniform_below(const mpz_class& bound, std::mt19937& random) {
  const std::size_t bits = mpz_sizeinbase(bound.get_mpz_t(), 2);
  std::vector<std::uint32_t> words((bits + 31) / 32);
  mpz_class drawn;
  do {
    for (std::uint32_t& word : words) word = static_cast<std::uint32_t>(random());
    mpz_import(drawn.get_mpz_t(), words.size(), 1, sizeof(std::uint32_t), 0, 0, words.data());
    drawn >>= 32 * words.size() - bits;
  } while (drawn >= bound);
  return drawn;
}

}  // namespace

std::string order_count(std::size_t names) { return factorial_of(names).get_str(); }

Permutation order_at(std::size_t names, const std::string& rank) { return unranked(names, mpz_class(rank, 10)); }

std::vector<Permutation> sample_orders(std::size_t names, std::size_t most, std::uint64_t seed) {
  const mpz_class total = factorial_of(names);
  std::seed_seq halves{seed & UINT32_MAX, seed >> 32U};
  std::mt19937 random(halves);
  std::set<mpz_class> ranks;
  while (ranks.size() < most && total > ranks.size()) {
    ranks.insert(total <= most ? mpz_class(ranks.size()) : uniform_below(total, random));
  }
  std::vector<Permutation> orders;
  orders.reserve(ranks.size());
  for (const mpz_class& rank : ranks) orders.push_back(unranked(names, rank));
  return orders;
}

}  // namespace elide
