#include "src/entailment/data/string_classes.hpp"

#include "calculus/logic/containers.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::data {
namespace {

constexpr std::size_t most_product_states = 2000;

/// Unless the counts have settled by then, those of longer strings stay open.
constexpr std::uint64_t longest_counted = 1100;

struct ProductState {
  struct Move {
    std::uint64_t count = 0;
    char32_t example = 0;
  };

  std::vector<bool> accepts;
  std::map<std::size_t, Move> moves;  ///< By their targets.
};

/// Empty if it is too large.
std::vector<ProductState> product_of(const Characters& alphabet, std::span<const Pattern* const> patterns) {
  std::vector<char32_t> edges = alphabet.edges();
  for (const Pattern* pattern : patterns) add_new(edges, pattern->edges());
  sort_unique(edges);
  using Reached = std::vector<Pattern::States>;
  std::vector<Reached> found{mapped(patterns, [](const Pattern* pattern) { return pattern->start(); })};
  std::map<Reached, std::size_t> places{{found[0], 0}};
  std::vector<ProductState> product;
  while (product.size() < found.size()) {
    if (found.size() > most_product_states) return {};
    const Reached from = found[product.size()];
    ProductState& state = product.emplace_back();
    for (std::size_t at = 0; at < patterns.size(); ++at) state.accepts.push_back(patterns[at]->accepts(from[at]));
    for (std::size_t edge = 0; edge + 1 < edges.size(); ++edge) {
      if (!alphabet.has(edges[edge])) continue;
      Reached next;
      for (std::size_t at = 0; at < patterns.size(); ++at) next.push_back(patterns[at]->step(from[at], edges[edge]));
      const auto [place, is_new] = places.try_emplace(next, found.size());
      if (is_new) found.push_back(std::move(next));
      ProductState::Move& move = state.moves[place->second];
      move = {move.count + (edges[edge + 1] - edges[edge]), edges[edge]};
    }
  }
  return product;
}

/// For each state, the strings of one length that lead there.
struct StringLayer {
  std::vector<std::uint64_t> counts;
  std::vector<std::string> examples;  ///< Where the count is 1.
};

StringLayer next_layer(const std::vector<ProductState>& product, const StringLayer& layer) {
  StringLayer next{std::vector<std::uint64_t>(product.size()), std::vector<std::string>(product.size())};
  for (std::size_t state = 0; state < product.size(); ++state) {
    if (layer.counts[state] == 0) continue;
    for (const auto& [target, move] : product[state].moves) {
      next.counts[target] = capped_sum(next.counts[target], capped_product(layer.counts[state], move.count));
      if (next.counts[target] != 1) continue;
      next.examples[target] = layer.examples[state];
      append_utf8(next.examples[target], move.example);
    }
  }
  return next;
}

/// The sizes for each length after that of the layer, as far as they can be told without going on.
std::vector<Size> later_sizes(const std::vector<ProductState>& product, const StringLayer& layer, bool has_settled) {
  std::vector<Size> sizes = mapped(layer.counts, [&](std::uint64_t count) {
    return has_settled ? Size{count, count} : Size{};
  });
  std::vector<std::size_t> pending;
  for (std::size_t state = 0; state < product.size() && !has_settled; ++state) {
    if (layer.counts[state] != 0) pending.push_back(state);
  }
  while (!pending.empty()) {
    const std::size_t state = pending.back();
    pending.pop_back();
    for (const auto& [target, move] : product[state].moves) {
      if (std::exchange(sizes[target].most, many) == 0) pending.push_back(target);
    }
  }
  return sizes;
}

}  // namespace

std::optional<std::map<StringKind, StringClass>> string_classes(const Characters& alphabet,
                                                                std::span<const Pattern* const> patterns,
                                                                std::span<const std::uint64_t> starts) {
  const std::vector<ProductState> product = product_of(alphabet, patterns);
  if (product.empty()) return std::nullopt;
  std::map<StringKind, StringClass> classes;
  const auto add = [&](std::size_t span, std::size_t state, Size size, const std::string* example) {
    if (size.most == 0) return;
    StringClass& own = classes[{starts[span], product[state].accepts}];
    own.size.add(size);
    own.only = own.size.most == 1 && example != nullptr ? std::optional(*example) : std::nullopt;
  };

  StringLayer layer{std::vector<std::uint64_t>(product.size()), std::vector<std::string>(product.size())};
  layer.counts[0] = 1;
  std::size_t span = 0;
  std::uint64_t length = 0;
  bool has_settled = false;
  for (;; ++length) {
    if (span + 1 < starts.size() && starts[span + 1] == length) ++span;
    for (std::size_t state = 0; state < product.size(); ++state) {
      add(span, state, {layer.counts[state], layer.counts[state]}, &layer.examples[state]);
    }
    StringLayer next = next_layer(product, layer);
    has_settled = next.counts == layer.counts;
    if (has_settled || length == longest_counted) break;
    layer = std::move(next);
  }

  const std::vector<Size> sizes = later_sizes(product, layer, has_settled);
  for (; span < starts.size(); ++span) {
    const std::uint64_t lengths =
        span + 1 < starts.size() ? starts[span + 1] - std::max(starts[span], length + 1) : many;
    for (std::size_t state = 0; state < product.size(); ++state) {
      add(span, state, {capped_product(lengths, sizes[state].least), capped_product(lengths, sizes[state].most)},
          nullptr);
    }
  }
  return classes;
}

}  // namespace elide::data
