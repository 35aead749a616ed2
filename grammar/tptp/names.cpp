#include "grammar/tptp/names.hpp"

#include <fmt/core.h>

#include "grammar/functional/writer.hpp"

namespace elide::tptp {

std::string encoded(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    const bool is_plain =
        letter >= ' ' && letter <= '~' && std::string_view("'\\%$").find(letter) == std::string_view::npos;
    result += is_plain ? std::string(1, letter) : fmt::format("%{:02X}", static_cast<unsigned char>(letter));
  }
  return result;
}

Names::Names(const Expressions& expressions, std::span<const Symbol> signature) : expressions_(expressions) {
  for (const Symbol symbol : signature) ++uses_[local_name(expressions.symbols.iri(symbol))];
}

std::string Names::of(Symbol symbol) const {
  const Symbols& symbols = expressions_.symbols;
  const std::string_view local = local_name(symbols.iri(symbol));
  const auto uses = uses_.find(local);
  if (uses != uses_.end() && uses->second == 1 && local.find_first_of(" \"(") == std::string_view::npos) {
    return encoded(local);
  }
  return encoded(fmt::format(
      "{} {}",
      symbols.kind(symbol) == EntityKind::AnonymousIndividual ? "AnonymousIndividual" : keyword(symbols.kind(symbol)),
      symbols.iri(symbol)));
}

std::string Names::spelt_out(Expr expr) const {
  Output text;
  Abbreviator abbreviator(expressions_.symbols, with_standard_prefixes({}));
  FunctionalWriter(expressions_, abbreviator, text).write(expr);
  return encoded(text.take());
}

}  // namespace elide::tptp
