#include "grammar/text/prefixes.hpp"

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {

std::vector<Prefix> with_standard_prefixes(std::span<const Prefix> prefixes) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> standard{{
      {"owl", vocabulary::owl},
      {"rdf", vocabulary::rdf},
      {"rdfs", vocabulary::rdfs},
      {"xml", "http://www.w3.org/XML/1998/namespace"},
      {"xsd", vocabulary::xsd},
  }};
  std::vector<Prefix> all(prefixes.begin(), prefixes.end());
  for (const auto& [name, iri] : standard) {
    if (std::ranges::find(all, name, &Prefix::name) == all.end()) all.push_back({std::string(name), std::string(iri)});
  }
  return all;
}

bool is_prefix_name(std::string_view name) {
  return name.empty() || (is_letter(name.front()) && is_plain_local_name(name));
}

PrefixMap::PrefixMap(std::span<const Prefix> prefixes) {
  for (const Prefix& prefix : with_standard_prefixes(prefixes)) set(prefix.name, prefix.iri);
}

std::optional<std::string_view> PrefixMap::find(std::string_view name) const {
  const auto found = iris_.find(name);
  if (found == iris_.end()) return std::nullopt;
  return found->second;
}

std::optional<std::string_view> PrefixMap::expand(std::string_view curie) {
  const std::size_t colon = curie.find(':');
  const std::optional<std::string_view> space =
      colon == std::string_view::npos ? std::nullopt : find(curie.substr(0, colon));
  if (!space) return std::nullopt;
  return scratch_.assign(*space).append(curie.substr(colon + 1));
}

bool is_plain_local_name(std::string_view local) {
  const auto is_inner = [](char letter) {
    return is_alphanumeric(letter) || letter == '_' || letter == '-' || letter == '.';
  };
  return !local.empty() && local.front() != '-' && local.front() != '.' && local.back() != '.' &&
         std::ranges::all_of(local, is_inner);
}

Abbreviator::Abbreviator(const Symbols& symbols, std::span<const Prefix> prefixes)
    : symbols_(symbols), prefixes_(with_standard_prefixes(prefixes)) {
  std::erase_if(prefixes_, [](const Prefix& prefix) { return !is_prefix_name(prefix.name) || prefix.iri.empty(); });
  std::ranges::stable_sort(prefixes_, {}, &Prefix::name);
}

const Prefix* Abbreviator::prefix_for(std::string_view iri) const {
  const Prefix* best = nullptr;
  for (const Prefix& prefix : prefixes_) {
    if ((best == nullptr || prefix.iri.size() > best->iri.size()) && iri.starts_with(prefix.iri) &&
        is_plain_local_name(iri.substr(prefix.iri.size()))) {
      best = &prefix;
    }
  }
  return best;
}

const Prefix* Abbreviator::prefix_for(Text iri) {
  std::uint32_t& choice = choices_[iri];
  if (choice == 0) {
    const Prefix* best = prefix_for(symbols_.text(iri));
    choice = best == nullptr ? 1 : static_cast<std::uint32_t>(best - prefixes_.data()) + 2;
  }
  return choice == 1 ? nullptr : &prefixes_[choice - 2];
}

void Abbreviator::write(Output& out, Text iri) {
  const std::string_view text = symbols_.text(iri);
  const Prefix* prefix = prefix_for(iri);
  if (prefix == nullptr) return write_full_iri(out, text);
  out << prefix->name << ':' << text.substr(prefix->iri.size());
}

void write_full_iri(Output& out, std::string_view iri) {
  out << '<';
  out.escaped(
      iri, [](char letter) { return letter == '>' || letter == '<' || static_cast<unsigned char>(letter) < 0x20; },
      [](char letter) { return fmt::format("%{:02X}", static_cast<unsigned>(letter)); });
  out << '>';
}

}  // namespace elide
