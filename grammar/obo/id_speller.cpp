#include "grammar/obo/id_speller.hpp"

#include <fmt/core.h>

#include "grammar/obo/identifiers.hpp"
#include "grammar/text/prefixes.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::obo {
namespace {

/// The reader percent-encodes any other letter.
bool is_local_id(std::string_view local) {
  return !local.empty() &&
         std::ranges::all_of(local, [](char letter) { return is_language_letter(letter) || letter == '.'; });
}

bool is_id_prefix(std::string_view prefix) {
  return is_local_id(prefix) && is_letter(prefix.front()) && !is_full_iri(std::string(prefix) + ':');
}

std::string name_of_ontology(std::string_view iri) {
  constexpr std::string_view ending = ".owl";
  if (!is_bare_word(iri) || !is_full_iri(iri)) return {};
  if (!iri.starts_with(vocabulary::obo) || !iri.ends_with(ending)) return std::string(iri);
  const std::string_view name = iri.substr(vocabulary::obo.size(), iri.size() - vocabulary::obo.size() - ending.size());
  return std::string(name.empty() || name.find(':') != std::string_view::npos ? iri : name);
}

}  // namespace

std::string foundry_id(std::string_view iri) {
  if (!iri.starts_with(vocabulary::obo)) return {};
  iri.remove_prefix(vocabulary::obo.size());
  const std::size_t hash = iri.find("#_");
  const std::size_t cut = hash != std::string_view::npos ? hash : iri.rfind('_');
  if (cut == std::string_view::npos) return {};
  const std::string_view prefix = iri.substr(0, cut);
  const std::string_view local = iri.substr(cut + (cut == hash ? 2 : 1));
  const bool is_usual = cut == hash ? local.find('_') != std::string_view::npos
                                    : prefix.find('_') == std::string_view::npos || is_number(local);
  return is_usual && is_id_prefix(prefix) && is_local_id(local) ? std::string(prefix).append(":").append(local) : "";
}

bool is_bare_word(std::string_view text) {
  const auto is_special = [](char letter) {
    return static_cast<unsigned char>(letter) <= ' ' || letter == '!' || letter == '{' || letter == '"' ||
           letter == '\\';
  };
  return !text.empty() && std::ranges::none_of(text, is_special) &&
         (std::ranges::all_of(text, is_ascii) || find_space(text) == text.size());
}

IdSpeller::IdSpeller(const Ontology& ontology, std::span<const Text> terms)
    : symbols_(ontology.expressions.symbols),
      terms_(terms),
      name_(name_of_ontology(ontology.iri)),
      own_space_(fmt::format("{}{}#", is_full_iri(name_) ? "" : vocabulary::obo, name_.empty() ? "TEMP" : name_)),
      spaces_(with_standard_prefixes({})) {
  standard_count_ = spaces_.size();
  for (const Prefix& prefix : ontology.prefixes) {
    if (is_id_prefix(prefix.name) && std::ranges::find(spaces_, prefix.name, &Prefix::name) == spaces_.end() &&
        is_full_iri(prefix.iri) && is_bare_word(prefix.iri) && !prefix.iri.starts_with(vocabulary::obo) &&
        prefix.iri != vocabulary::obo_in_owl) {
      spaces_.push_back(prefix);
    }
  }
  std::ranges::sort(std::span(spaces_).subspan(standard_count_), {}, &Prefix::name);
  for (const Prefix& space : spaces_) {
    const auto has_it = [&](Text term) { return symbols_.text(term).starts_with(space.iri); };
    if (abbreviating_.size() < standard_count_ || space.iri.ends_with('_') || std::ranges::none_of(terms, has_it)) {
      abbreviating_.push_back(&space);
    }
  }
}

void IdSpeller::use(const Prefix& space) {
  if (&space >= spaces_.data() + standard_count_) used_[space.name] = space.iri;
}

void IdSpeller::prefer(Text iri, std::string_view id) {
  const std::size_t colon = id.find(':');
  const bool is_plain = is_local_id(id.substr(colon + 1)) &&
                        (colon == std::string_view::npos ? !taken_.contains(id) : is_id_prefix(id.substr(0, colon)));
  if (!(is_full_iri(id) ? is_bare_word(id) : is_plain) || ids_[iri].usual != 0 || expanded(id) != symbols_.text(iri))
    return;
  ids_[iri].usual = place_for(id);
  const auto space = std::ranges::find(spaces_, id.substr(0, colon), &Prefix::name);
  if (colon != std::string_view::npos && space != spaces_.end()) use(*space);
}

bool IdSpeller::give_shorthand(Text iri, std::string_view name) {
  if (!is_local_id(name) || has_shorthand(iri) || !taken_.try_emplace(name, iri).second) return false;
  with_shorthand_.insert(iri);
  ids_[iri].usual = place_for(name);
  return true;
}

void IdSpeller::map_if_foreign(Text iri) {
  const std::string_view text = symbols_.text(iri);
  const std::string_view name = text.substr(text.rfind('#') + 1);
  if (terms_.contains(iri) || !is_local_id(name) || id(iri) != text ||
      symbols_.find(own_space_ + std::string(name)).has_value() || !taken_.try_emplace(name, iri).second) {
    return;
  }
  mappings_[name] = text;
  ids_[iri].usual = place_for(name);
}

/// Under an ontology that is named by an IRI, the OWL API would give a term with no prefix another IRI.
std::string_view IdSpeller::own_local_id(Text iri) const {
  const std::string_view text = symbols_.text(iri);
  if (!text.starts_with(own_space_) || (is_full_iri(name_) && terms_.contains(iri))) return {};
  const std::string_view local = text.substr(own_space_.size());
  return is_local_id(local) && !taken_.contains(local) ? local : "";
}

std::string IdSpeller::spell_prefixed(std::string_view iri) {
  if (std::string id = foundry_id(iri); !id.empty()) {
    const std::string_view prefix = std::string_view(id).substr(0, id.find(':'));
    if (std::ranges::find(spaces_, prefix, &Prefix::name) == spaces_.end()) return id;
  }
  const Prefix* best = nullptr;
  for (const Prefix* space : abbreviating_) {
    if ((best == nullptr || space->iri.size() > best->iri.size()) && iri.starts_with(space->iri) &&
        is_local_id(iri.substr(space->iri.size()))) {
      best = space;
    }
  }
  if (best == nullptr) return std::string(is_full_iri(iri) && is_bare_word(iri) ? iri : "");
  use(*best);
  return fmt::format("{}:{}", best->name, iri.substr(best->iri.size()));
}

std::uint32_t IdSpeller::place_for(std::string_view id) {
  return id.empty() ? 0 : static_cast<std::uint32_t>(spellings_.push(id));
}

std::string_view IdSpeller::prefixed_id(Text iri) {
  std::uint32_t& known = ids_[iri].prefixed;
  if (known == 0) {
    const std::span<const char> stored = letters_.store(spell_prefixed(symbols_.text(iri)));
    known = place_for({stored.data(), stored.size()});
  }
  return spellings_[known];
}

std::string_view IdSpeller::id(Text iri) {
  std::uint32_t& known = ids_[iri].usual;
  if (known == 0) known = place_for(own_local_id(iri));
  if (known == 0 && !prefixed_id(iri).empty()) known = ids_[iri].prefixed;
  return spellings_[known];
}

std::string IdSpeller::expanded(std::string_view id) const {
  if (is_full_iri(id)) return std::string(id);
  const std::size_t colon = id.find(':');
  if (colon == std::string_view::npos) return own_space_ + std::string(id);
  const std::string_view prefix = id.substr(0, colon);
  const std::string_view local = id.substr(colon + 1);
  const auto space = std::ranges::find(spaces_, prefix, &Prefix::name);
  if (space != spaces_.end()) return space->iri + std::string(local);
  return fmt::format("{}{}{}{}", vocabulary::obo, prefix, local.find('_') == std::string_view::npos ? "_" : "#_",
                     local);
}

Text IdSpeller::iri_of(std::string_view id) const { return symbols_.find(expanded(id)).value_or(none<Text>); }

}  // namespace elide::obo
