// c++ -std=c++20 subset.cpp $(pkg-config --cflags --libs elide) -o subset && ./subset IN.owl OUT.owl NAME...
#include <iostream>

#include <elide/elide.hpp>

int main(int count, char** words) try {
  if (count < 4) throw elide::Error("usage: subset INPUT OUTPUT NAME...");
  const auto result = elide::subset(elide::Ontology::load(words[1]), {.keep = {words + 3, words + count}});
  result.ontology.save(words[2]);
  std::cout << result.ontology.axioms().size() << " axioms\n";
  for (const std::string& warning : result.warnings) std::cerr << "warning: " << warning << '\n';
  if (result.guarantee != elide::Guarantee::Links) std::cerr << "a parent or a link may be missing\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
