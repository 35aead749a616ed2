/// Small operations on whole vectors. Each goes through its values once, in order.
#pragma once

#include <algorithm>
#include <iterator>
#include <vector>

namespace elide {

/// Sorts the values and drops repeats.
template <class Container>
void sort_unique(Container& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

template <class Container, class Value>
bool has(const Container& values, const Value& value) {
  return std::find(values.begin(), values.end(), value) != values.end();
}

/// Appends those of `more` that the list does not have yet.
template <class Value, class Container>
void add_new(std::vector<Value>& list, const Container& more) {
  for (const Value value : more) {
    if (!has(list, value)) list.push_back(value);
  }
}

/// What `change` makes of each value.
template <class Container, class Change>
auto mapped(const Container& values, Change change) {
  std::vector<decltype(change(*values.begin()))> result;
  result.reserve(values.size());
  for (const auto& value : values) result.push_back(change(value));
  return result;
}

/// The values that pass the test.
template <class Container, class Test>
auto filtered(const Container& values, Test test) {
  std::vector<typename Container::value_type> result;
  std::copy_if(values.begin(), values.end(), std::back_inserter(result), test);
  return result;
}

}  // namespace elide
