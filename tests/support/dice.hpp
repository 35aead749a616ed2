/// Random choices that a seed fixes, with every compiler and standard library.
#pragma once

#include <random>
#include <string>
#include <vector>

namespace elide::test {

class Dice {
 public:
  explicit Dice(unsigned seed) : random_(seed) {}

  unsigned below(std::size_t bound) { return static_cast<unsigned>(random_() % bound); }
  bool one_in(unsigned count) { return below(count) == 0; }

  std::string pick(std::initializer_list<const char*> options) { return options.begin()[below(options.size())]; }

  template <class Item>
  Item pick(const std::vector<Item>& options) {
    return options[below(options.size())];
  }

 private:
  std::mt19937 random_;
};

/// Braces fix the order in which the parts are drawn, which `+` and the arguments of a call do not.
inline std::string joined(std::initializer_list<std::string> parts) {
  std::string text;
  for (const std::string& part : parts) text += part;
  return text;
}

}  // namespace elide::test
