#include "grammar/text/reading.hpp"

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {

Expr Reading::blank(std::string_view label) const {
  std::string name = "_:";
  const auto is_safe = [](char letter) { return is_alphanumeric(letter) || letter == '_' || letter == '-'; };
  if (!label.empty() && is_letter(label.front()) && std::ranges::all_of(label, is_safe)) {
    name += label;
  } else {
    name += "encoded-";
    for (const char letter : label) {
      name +=
          is_alphanumeric(letter) ? std::string(1, letter) : fmt::format("_{:02X}", static_cast<unsigned char>(letter));
    }
  }
  return ontology.expressions.entity(EntityKind::AnonymousIndividual, name + blank_suffix);
}

void Reading::left_out(const std::string& message) const {
  if (strict) throw InputError(Fault::Input, message + "\nWithout --strict this is a warning.");
  warnings.push_back(message);
}

void Reading::check_depth(unsigned depth, std::size_t offset) const {
  if (depth > max_nesting) {
    source.fail(offset, fmt::format("this is nested more than {} levels deep", max_nesting), Fault::Input);
  }
}

}  // namespace elide
