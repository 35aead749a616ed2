#include "src/entailment/data/colouring.hpp"

#include <map>
#include <numeric>
#include <optional>
#include <utility>

#include "calculus/logic/containers.hpp"
#include "src/entailment/data/size.hpp"

namespace elide::data {
namespace {

constexpr std::int64_t most_colouring_steps = 20'000'000;

/// Stocks that the same vertices may use become one.
Colouring with_merged_stocks(const Colouring& problem) {
  std::vector<std::vector<std::size_t>> users(problem.sizes.size());
  for (std::size_t vertex = 0; vertex < problem.stocks.size(); ++vertex) {
    for (const std::size_t stock : problem.stocks[vertex]) users[stock].push_back(vertex);
  }
  std::map<std::vector<std::size_t>, std::uint64_t> sizes;
  for (std::size_t stock = 0; stock < users.size(); ++stock) {
    std::uint64_t& size = sizes[users[stock]];
    size = capped_sum(size, problem.sizes[stock]);
  }
  Colouring merged{problem.neighbours, std::vector<std::vector<std::size_t>>(problem.stocks.size()), {}};
  for (const auto& [vertices, size] : sizes) {
    for (const std::size_t vertex : vertices) merged.stocks[vertex].push_back(merged.sizes.size());
    merged.sizes.push_back(size);
  }
  return merged;
}

/// Gives each vertex that is added a colour of its own, along augmenting paths.
class Matching {
 public:
  explicit Matching(const Colouring& problem) : problem_(problem), holders_(problem.sizes.size()) {}

  bool add(std::size_t vertex) {
    is_visited_.assign(holders_.size(), false);
    return place(vertex);
  }

 private:
  bool place(std::size_t vertex) {
    for (const std::size_t stock : problem_.stocks[vertex]) {
      if (holders_[stock].size() == problem_.sizes[stock]) continue;
      holders_[stock].push_back(vertex);
      return true;
    }
    for (const std::size_t stock : problem_.stocks[vertex]) {
      if (is_visited_[stock]) continue;
      is_visited_[stock] = true;
      for (std::size_t& holder : holders_[stock]) {
        if (!place(holder)) continue;
        holder = vertex;
        return true;
      }
    }
    return false;
  }

  const Colouring& problem_;
  std::vector<std::vector<std::size_t>> holders_;
  std::vector<bool> is_visited_;
};

class ColourSearch {
 public:
  explicit ColourSearch(const Colouring& problem)
      : problem_(problem), colours_(problem.stocks.size()), used_(problem.sizes.size()) {}

  Answer run(std::vector<std::size_t> vertices) {
    std::ranges::stable_sort(vertices, {}, [&](std::size_t vertex) {
      std::uint64_t choices = 0;
      for (const std::size_t stock : problem_.stocks[vertex]) choices = capped_sum(choices, problem_.sizes[stock]);
      return std::pair(choices, -std::ssize(problem_.neighbours[vertex]));
    });
    std::vector<std::size_t> clique;
    Matching matching(problem_);
    for (const std::size_t vertex : vertices) {
      const auto is_near = [&](std::size_t other) {
        return std::ranges::binary_search(problem_.neighbours[vertex], other);
      };
      if (!std::ranges::all_of(clique, is_near)) continue;
      clique.push_back(vertex);
      if (!matching.add(vertex)) return Answer::No;
    }
    return clique.size() == vertices.size() ? Answer::Yes : search(vertices);
  }

 private:
  struct Colour {
    std::size_t choice = 0;  ///< Among the vertex's stocks.
    std::uint64_t number = 0;
    bool is_fresh = false;  ///< No earlier vertex has it.
  };

  Answer search(const std::vector<std::size_t>& vertices) {
    for (std::size_t at = 0; at < vertices.size();) {
      if (steps_ > most_colouring_steps) return Answer::Unknown;
      if (advance(vertices[at])) {
        ++at;
      } else if (at-- == 0) {
        return Answer::No;
      }
    }
    return Answer::Yes;
  }

  /// Gives the vertex its next colour, or none. Of the unused colours in a stock only the first is tried.
  bool advance(std::size_t vertex) {
    const std::vector<std::size_t>& stocks = problem_.stocks[vertex];
    Colour next;
    if (const std::optional<Colour> last = std::exchange(colours_[vertex], std::nullopt)) {
      if (last->is_fresh) --used_[stocks[last->choice]];
      next = {last->choice, last->number + 1};
    }
    for (; next.choice < stocks.size(); next = {next.choice + 1, 0}) {
      const std::size_t stock = stocks[next.choice];
      for (; next.number < std::min(used_[stock] + 1, problem_.sizes[stock]); ++next.number) {
        if (is_taken(vertex, stock, next.number)) continue;
        next.is_fresh = next.number == used_[stock];
        if (next.is_fresh) ++used_[stock];
        colours_[vertex] = next;
        return true;
      }
    }
    return false;
  }

  bool is_taken(std::size_t vertex, std::size_t stock, std::uint64_t number) {
    return std::ranges::any_of(problem_.neighbours[vertex], [&](std::size_t other) {
      ++steps_;
      const std::optional<Colour>& colour = colours_[other];
      return colour && colour->number == number && problem_.stocks[other][colour->choice] == stock;
    });
  }

  const Colouring& problem_;
  std::vector<std::optional<Colour>> colours_;
  std::vector<std::uint64_t> used_;
  std::int64_t steps_ = 0;
};

}  // namespace

Answer can_colour(const Colouring& problem) {
  const Colouring merged = with_merged_stocks(problem);
  std::vector<std::size_t> vertices(merged.stocks.size());
  std::iota(vertices.begin(), vertices.end(), 0);
  return ColourSearch(merged).run(std::move(vertices));
}

}  // namespace elide::data
