#include "grammar/text/reading.hpp"

#include <fmt/core.h>

#include "calculus/logic/parallel.hpp"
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

void Reading::release_up_to(std::size_t offset) const {
  source.text.release(std::exchange(released, offset), offset);
  if (progress) progress("MB read", offset >> 20U, source.text.size() >> 20U);
}

void Reading::find_lines(std::span<Axiom> axioms, std::size_t scale) const {
  struct Part {
    std::span<Axiom> axioms;
    std::uint32_t line_ends = 0;
  };
  const std::size_t step = piece_size * 32;
  const SourceText& text = source.text;
  std::vector<Part> parts;
  while (!axioms.empty()) {
    const std::size_t end = (parts.size() + 1) * step;
    const auto last =
        std::ranges::partition_point(axioms, [&](const Axiom& axiom) { return axiom.line * scale < end; });
    parts.push_back({{axioms.begin(), last}});
    axioms = {last, axioms.end()};
  }
  in_parallel(std::min(threads, most_threads_on_text), parts.size(), [&](unsigned, std::size_t number) {
    const std::size_t start = std::min(number * step, text.size());
    const std::string_view own = text.substr(start, step);
    std::size_t counted = 0;
    std::uint32_t ends = 0;
    for (Axiom& axiom : parts[number].axioms) {
      const std::size_t offset = std::min(axiom.line * scale - start, own.size());
      axiom.line = ends += line_ends_in(own.substr(counted, offset - counted));
      counted = offset;
    }
    parts[number].line_ends = ends + line_ends_in(own.substr(counted));
    text.release(start, start + own.size());
  });
  std::uint32_t first = 1;
  for (const Part& part : parts) {
    for (Axiom& axiom : part.axioms) axiom.line += first;
    first += part.line_ends;
  }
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
