#include "src/entailment/data/characters.hpp"

#include "calculus/logic/containers.hpp"

namespace elide::data {

Characters::Characters(std::initializer_list<std::pair<char32_t, char32_t>> spans) {
  for (const auto& [first, last] : spans) {
    Characters span;
    span.edges_ = {first, last + 1};
    *this = with(span);
  }
}

bool Characters::has(char32_t character) const {
  return (std::upper_bound(edges_.begin(), edges_.end(), character) - edges_.begin()) % 2 == 1;
}

Characters Characters::complement() const {
  Characters rest = *this;
  if (has(0)) {
    rest.edges_.erase(rest.edges_.begin());
  } else {
    rest.edges_.insert(rest.edges_.begin(), 0);
  }
  return rest;
}

Characters Characters::with(const Characters& other) const {
  std::vector<char32_t> edges = edges_;
  edges.insert(edges.end(), other.edges_.begin(), other.edges_.end());
  sort_unique(edges);
  Characters both;
  for (const char32_t edge : edges) {
    if ((has(edge) || other.has(edge)) != both.has(edge)) both.edges_.push_back(edge);
  }
  return both;
}

const Characters& xml_characters() {
  static const Characters all{{'\t', '\n'}, {'\r', '\r'}, {' ', 0xD7FF}, {0xE000, 0xFFFD}, {0x10000, 0x10FFFF}};
  return all;
}

const Characters& name_start_characters() {
  static const Characters all{{':', ':'},       {'A', 'Z'},       {'_', '_'},       {'a', 'z'},
                              {0xC0, 0xD6},     {0xD8, 0xF6},     {0xF8, 0x2FF},    {0x370, 0x37D},
                              {0x37F, 0x1FFF},  {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF},
                              {0x3001, 0xD7FF}, {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}};
  return all;
}

const Characters& name_characters() {
  static const Characters all =
      name_start_characters().with({{'-', '.'}, {'0', '9'}, {0xB7, 0xB7}, {0x300, 0x36F}, {0x203F, 0x2040}});
  return all;
}

}  // namespace elide::data
