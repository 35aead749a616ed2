#include "grammar/dl/slips.hpp"

#include <algorithm>
#include <array>
#include <span>

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide::dl {
namespace {

constexpr std::size_t most_slips_shown = 20;

struct Slip {
  std::size_t offset;
  std::string message;
};

bool is_bare_word(const Node& node) {
  return node.op == Op::Name && node.text.find_first_of(":<") == std::string_view::npos;
}

/// What kinds of entity a bare word names.
class BareWords {
 public:
  BareWords(const Symbols& symbols, std::string_view space) : symbols_(symbols), space_(space) {}

  [[nodiscard]] bool is(std::string_view word, EntityKind kind) const {
    return std::ranges::any_of(symbols_.named(space_ + std::string(word)),
                               [&](Symbol name) { return symbols_.kind(name) == kind; });
  }

 private:
  const Symbols& symbols_;
  std::string space_;
};

using Places = std::map<std::string_view, std::size_t>;

void find_constants(const Places& places, const BareWords& words, std::vector<Slip>& slips) {
  for (const auto& [word, offset] : places) {
    const std::optional<Op> meant = constant_meant_by(word);
    if (!meant || !words.is(word, EntityKind::Class)) continue;
    slips.push_back({offset, fmt::format("{0} is an ordinary class here. For {1}, write {2}; to keep the name without "
                                         "this warning, write :{0}",
                                         word, meant == Op::Top ? "the class of everything" : "the empty class",
                                         meant == Op::Top ? "top or ⊤" : "bottom or ⊥")});
  }
}

/// A class `Cat` beside an individual `cat` or a role `cat` is common, and no slip.
void find_twins(const Places& places, const BareWords& words, std::vector<Slip>& slips) {
  std::vector<std::pair<std::string_view, std::size_t>> in_order(places.begin(), places.end());
  std::ranges::sort(in_order, {}, [](const auto& entry) { return entry.second; });
  std::map<std::pair<std::string, EntityKind>, std::string_view> first_spellings;
  for (const auto& [word, offset] : in_order) {
    for (const EntityKind kind : {EntityKind::Class, EntityKind::ObjectProperty, EntityKind::NamedIndividual}) {
      if (!words.is(word, kind)) continue;
      const auto [first, is_new] = first_spellings.try_emplace({lowered(word), kind}, word);
      if (is_new) continue;
      slips.push_back({offset, fmt::format("{0} and {1} are two names, since case counts. If they are one, write {1}; "
                                           "to keep both without this warning, write :{0}",
                                           word, first->second)});
      break;
    }
  }
}

/// A word whose kind nothing else settles is a role if it begins in lower case. So `cat ⊑ animal` is about roles.
void find_roles_beside_classes(const Places& places, const Places& below_a_name, const BareWords& words,
                               std::vector<Slip>& slips) {
  for (const auto& [word, offset] : below_a_name) {
    if (!is_lower(word.front()) || !words.is(word, EntityKind::ObjectProperty)) continue;
    std::string capital(word);
    capital.front() = static_cast<char>(capital.front() - 'a' + 'A');
    if (word.size() == 1 || !places.contains(capital) || !words.is(capital, EntityKind::Class)) continue;
    slips.push_back({offset, fmt::format("{0} is a role here, and {1} is a class. If they are one, write {1}; to keep "
                                         "both without this warning, write :{0}",
                                         word, capital)});
  }
}

}  // namespace

std::optional<Op> constant_meant_by(std::string_view word) {
  constexpr std::array<std::string_view, 4> tops{"top", "thing", "true", "owlthing"};
  constexpr std::array<std::string_view, 5> bottoms{"bottom", "bot", "nothing", "false", "owlnothing"};
  const std::string folded = lowered(word);
  if (word == "T" || has(tops, folded)) return Op::Top;
  if (has(bottoms, folded)) return Op::Bottom;
  return std::nullopt;
}

void SlipFinder::read(const Node& statement) {
  const std::vector<Node>& sides = statement.children;
  const bool is_between_words = sides.size() == 2 && is_bare_word(sides[0]) && is_bare_word(sides[1]);
  if (is_between_words && (statement.op == Op::Same || statement.op == Op::Different)) {
    equations_.push_back({.left = sides[0].text, .right = sides[1].text, .is_denied = statement.op == Op::Different});
  }
  if (is_between_words && statement.op == Op::Included) {
    below_a_name_.try_emplace(sides[0].text, source_.offset_of(sides[0].text));
  }
  if (statement.op == Op::Individuals) {
    for (const Node& name : sides) declared_individuals_.insert(name.text);
  }
  if (is_bare_word(statement)) first_places_.try_emplace(statement.text, source_.offset_of(statement.text));
  for (const Node& part : sides) read(part);
}

void SlipFinder::report(const Symbols& symbols, std::string_view bare_namespace, Warnings& warnings) const {
  const BareWords words(symbols, bare_namespace);
  std::vector<Slip> slips;
  find_constants(first_places_, words, slips);
  find_twins(first_places_, words, slips);
  find_roles_beside_classes(first_places_, below_a_name_, words, slips);
  for (const Equation& equation : equations_) {
    if (declared_individuals_.contains(equation.left) && declared_individuals_.contains(equation.right)) continue;
    const auto is_no_individual = [&](std::string_view word) {
      return words.is(word, EntityKind::Class) || words.is(word, EntityKind::ObjectProperty);
    };
    const bool are_capitals = is_upper(equation.left.front()) && is_upper(equation.right.front());
    if (!is_no_individual(equation.left) && !is_no_individual(equation.right) && !are_capitals) continue;
    slips.push_back(
        {source_.offset_of(equation.left),
         fmt::format(fmt::runtime(equation.is_denied
                                      ? "{0} ≠ {1} is about two individuals. For classes or roles, write disjoint {0}, "
                                        "{1}; to keep it without this warning, write :{0} ≠ :{1}"
                                      : "{0} = {1} makes two individuals one. For classes or roles, write {0} == {1} "
                                        "or {0} ≡ {1}; to keep it without this warning, write :{0} = :{1}"),
                     equation.left, equation.right)});
  }
  std::ranges::stable_sort(slips, {}, &Slip::offset);
  for (const Slip& slip : std::span(slips).first(std::min(slips.size(), most_slips_shown))) {
    warnings.push_back(source_.at(slip.offset, slip.message));
  }
  if (slips.size() > most_slips_shown) {
    warnings.push_back(source_.at(slips[most_slips_shown].offset,
                                  fmt::format("and {} more such from here on", slips.size() - most_slips_shown)));
  }
}

}  // namespace elide::dl
